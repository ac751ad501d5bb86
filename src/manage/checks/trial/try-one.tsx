import { speak } from '@wordpress/a11y';
import { useSelect } from '@wordpress/data';
import { useEffect, useMemo, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { candidateOf } from '../../../guidelines/additions';
import type { Check } from '../../../guidelines/types';
import { adminStore } from '../../../store/admin';
import { faultOf } from '../fault';
import { Samples } from './samples';
import { TrialPanel } from './trial-panel';
import { useTrial } from './use-trial';

interface Props {
	id: string;
	check: Check;
	onChange: ( check: Check ) => void;
}

/** Tries a check, as it is in its form, on the published posts. */
export function TryOne( { id, check, onChange }: Props ) {
	const entry = useSelect(
		( select ) => select( adminStore ).getEditedEntry( id ),
		[ id ]
	);
	const state = useTrial(
		useMemo(
			() => [ candidateOf( id, { ...check, off: undefined }, entry ) ],
			[ id, check, entry ]
		)
	);
	const panel = useRef< HTMLDivElement >( null );
	const isToFollow = useRef( false );

	// An exception may spare other findings too, which only the server can count.
	useEffect( () => {
		if ( isToFollow.current && state.status === 'stale' ) {
			isToFollow.current = false;
			state.start();
		}
	} );

	function except( phrase: string ): void {
		const phrases = ( check.except ?? [] ) as string[];
		if ( ! phrases.includes( phrase ) ) {
			isToFollow.current = true;
			onChange( { ...check, except: [ ...phrases, phrase ] } );
		}
		panel.current?.focus();
		speak(
			sprintf(
				/* translators: %s: A phrase. */
				__( '“%s” was added to the exceptions.', 'editor-guidelines' ),
				phrase
			)
		);
	}

	return (
		<TrialPanel
			ref={ panel }
			{ ...state }
			hint={ __(
				'See what this check would find. Nothing is saved or changed.',
				'editor-guidelines'
			) }
			fault={
				faultOf( check ) &&
				__( 'Finish the check to try it.', 'editor-guidelines' )
			}
		>
			<Samples
				samples={ state.trial?.checks[ 0 ].samples ?? [] }
				onExcept={ except }
			/>
		</TrialPanel>
	);
}
