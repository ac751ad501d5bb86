import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { candidateOf, excepting } from '../../../guidelines/additions';
import type { Check } from '../../../guidelines/types';
import { adminStore } from '../../../store/admin';
import { faultOf } from '../fault';
import { Samples } from './samples';
import { TrialPanel } from './trial-panel';
import { useExcepting } from './use-excepting';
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
	const { panel, error, except } = useExcepting( state );

	return (
		<TrialPanel
			ref={ panel }
			{ ...state }
			error={ error }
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
				onExcept={ ( phrase ) =>
					except( phrase, () =>
						onChange( excepting( check, phrase ) )
					)
				}
			/>
		</TrialPanel>
	);
}
