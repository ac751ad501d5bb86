import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Candidate } from '../../../guidelines/additions';
import { Disclosure } from '../../controls/disclosure';
import { Pager, usePage } from '../../controls/pager';
import { summarize, titleOf } from '../catalog';
import { faultOf } from '../fault';
import { Samples } from './samples';
import { TrialPanel, describeCounts } from './trial-panel';
import { useExcepting } from './use-excepting';
import { useTrial } from './use-trial';

const PAGE = 10;

interface Props< Kind > {
	candidates: Kind[];
	onExcept: ( candidate: Kind, phrase: string ) => unknown;
}

/** Tries several checks in one pass. Those that find most come first, as they are the ones to look at. */
export function TryMany< Kind extends Candidate >( {
	candidates,
	onExcept,
}: Props< Kind > ) {
	const state = useExcepting( useTrial( candidates ) );
	// The list is made anew after an exception, with the same check open.
	const [ excepted, setExcepted ] = useState< number >();
	const found = ( state.trial?.checks ?? [] )
		.map( ( result, place ) => ( {
			...result,
			...candidates[ place ],
			place,
		} ) )
		.filter( ( { findings } ) => findings > 0 )
		.sort( ( a, b ) => b.findings - a.findings );
	const { shown, pager } = usePage( found, PAGE );

	return (
		candidates.length > 0 && (
			<TrialPanel
				state={ state }
				hint={ sprintf(
					/* translators: %d: A number. */
					_n(
						'See what %d check would find. Nothing is saved or changed.',
						'See what %d checks would find. Nothing is saved or changed.',
						candidates.length,
						'editor-guidelines'
					),
					candidates.length
				) }
				fault={
					candidates.some( ( { check } ) => faultOf( check ) )
						? __(
								'Finish the checks to try them.',
								'editor-guidelines'
						  )
						: undefined
				}
			>
				{ shown.length > 0 && (
					<ul
						className="editor-guidelines-rows"
						aria-label={ __(
							'Checks with findings',
							'editor-guidelines'
						) }
					>
						{ shown.map( ( result ) => (
							<Disclosure
								key={ result.place }
								title={ titleOf( result.check ) }
								lines={ [
									summarize( result.entry, result.check ),
									describeCounts( result ),
								] }
								initialOpen={
									candidates.length === 1 ||
									result.place === excepted
								}
							>
								<div className="editor-guidelines-stack">
									<Samples
										samples={ result.samples }
										onExcept={ ( phrase ) => {
											setExcepted( result.place );
											state.except( phrase, () =>
												onExcept(
													candidates[ result.place ],
													phrase
												)
											);
										} }
									/>
								</div>
							</Disclosure>
						) ) }
					</ul>
				) }
				<Pager { ...pager } />
			</TrialPanel>
		)
	);
}
