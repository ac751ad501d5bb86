import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { Failure } from './failure';
import { Loading } from './loading';

/* eslint-disable camelcase, prefer-const, @typescript-eslint/no-unused-vars -- Webpack names it, and reads it. */
declare let __webpack_public_path__: string;
__webpack_public_path__ = window.editorGuidelinesData.buildUrl;
/* eslint-enable */

/** Like React's `lazy`, which cannot try again after a failed download. */
export function onDemand< Props extends object >(
	load: () => Promise< { default: ComponentType< Props > } >
): ComponentType< Props > {
	let Loaded: ComponentType< Props > | undefined;

	return function OnDemand( props: Props ) {
		const [ status, setStatus ] = useState( Loaded ? 'ready' : 'loading' );
		useEffect( () => {
			if ( status === 'loading' ) {
				load().then(
					( module ) => {
						Loaded = module.default;
						setStatus( 'ready' );
					},
					() => setStatus( 'failed' )
				);
			}
		}, [ status ] );

		if ( status === 'failed' ) {
			return (
				<Failure
					message={ __(
						'This could not be loaded. Check your connection.',
						'editor-guidelines'
					) }
					onRetry={ () => setStatus( 'loading' ) }
				/>
			);
		}
		return Loaded ? <Loaded { ...props } /> : <Loading />;
	};
}
