import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { declarationOf } from '../../checks/declarations';
import type { Located } from '../../checks/finding';
import { visible } from '../../checks/text/words';
import { onDemand } from '../../components/on-demand';
import { store } from '../../store';
import type { OpenFinding } from '../../store/types';
import { locate } from '../run/act';
import { whenChecked } from '../run/live-check';

const ExceptionDialog = onDemand(
	() => import( /* webpackChunkName: "exception" */ './exception-dialog' )
);

const hasExceptions = ( type: string ): boolean =>
	!! declarationOf( type ).fields?.some( ( { name } ) => name === 'except' );

/** The finding's words with the word before them, or else the one after, as a start for the admin to edit. */
function phraseOf( { subject, hit, finding }: Located ): string {
	const text = subject?.runs[ hit.run ?? -1 ]?.text ?? '';
	const earlier = /[\p{L}\p{N}'’]+[ -]$/u.exec(
		text.slice( 0, hit.start ).slice( -40 )
	)?.[ 0 ];
	const later = /^[ -][\p{L}\p{N}'’]+/u.exec( text.slice( hit.end ) )?.[ 0 ];
	return visible(
		earlier ? earlier + finding.text : finding.text + ( later ?? '' )
	);
}

/** For admins, on a finding whose check takes exceptions. */
export function ExceptionButton( {
	item,
	variant = 'tertiary',
}: {
	item: OpenFinding;
	variant?: 'tertiary' | 'link';
} ) {
	const [ phrase, setPhrase ] = useState< string >();
	const mayAdd = useSelect(
		( select ) =>
			select( store ).getSite().canManage &&
			! select( store ).isPreviewing(),
		[]
	);
	return (
		mayAdd &&
		hasExceptions( item.finding.check ) && (
			<>
				<Button
					size={ variant === 'link' ? undefined : 'small' }
					variant={ variant }
					onClick={ () =>
						whenChecked( () =>
							setPhrase( locate( [ item ] ).map( phraseOf )[ 0 ] )
						)
					}
				>
					{ __( 'Add an exception', 'editor-guidelines' ) }
				</Button>
				{ phrase !== undefined && (
					<ExceptionDialog
						phrase={ phrase }
						checkOf={ () =>
							whenChecked( () => locate( [ item ] )[ 0 ]?.check )
						}
						onClose={ () => setPhrase( undefined ) }
					/>
				) }
			</>
		)
	);
}
