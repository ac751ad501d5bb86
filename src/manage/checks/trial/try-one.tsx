import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import {
	additions,
	candidateOf,
	excepting,
} from '../../../guidelines/additions';
import type { Candidate } from '../../../guidelines/additions';
import type { Check, Term } from '../../../guidelines/types';
import { store } from '../../../store';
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

function describeScope( { check, list }: Candidate ): string | undefined {
	const count = list ? ( check.terms as Term[] ).length : 0;
	return (
		list &&
		sprintf(
			/* translators: %s: A number. */
			_n(
				'Only the %s new term is counted.',
				'Only the %s new terms are counted.',
				count,
				'editor-guidelines'
			),
			count.toLocaleString()
		)
	);
}

/** Tries a check, as it is in its form, on the published posts. Of a list that has gained terms, it tries those. */
export function TryOne( { id, check, onChange }: Props ) {
	const entry = useSelect(
		( select ) => select( adminStore ).getEditedEntry( id ),
		[ id ]
	);
	const published = useSelect(
		( select ) => select( store ).getPublished().entries.get( id ),
		[ id ]
	);
	const candidates = useMemo( () => {
		const tried = { ...check, off: undefined };
		const [ added ] = entry
			? additions( id, published, { ...entry, checks: [ tried ] } )
			: [];
		return [ added ?? candidateOf( id, tried, entry ) ];
	}, [ id, check, entry, published ] );
	const state = useExcepting( useTrial( candidates ) );

	return (
		<TrialPanel
			state={ state }
			hint={ __(
				'See what this check would find. Nothing is saved or changed.',
				'editor-guidelines'
			) }
			scope={ describeScope( candidates[ 0 ] ) }
			fault={
				faultOf( check ) &&
				__( 'Finish the check to try it.', 'editor-guidelines' )
			}
		>
			<Samples
				samples={ state.trial?.checks[ 0 ].samples ?? [] }
				onExcept={ ( phrase ) =>
					state.except( phrase, () =>
						onChange( excepting( check, phrase ) )
					)
				}
			/>
		</TrialPanel>
	);
}
