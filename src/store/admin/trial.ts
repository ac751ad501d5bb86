import apiFetch from '@wordpress/api-fetch';
import type { Excerpt } from '../../checks/excerpt';
import type { Candidate } from '../../guidelines/additions';
import type { Term } from '../../guidelines/types';
import { API } from '../paths';

export interface Counts {
	posts: number;
	findings: number;
}

export interface Sample {
	post: number;
	title: string;
	edit_link: string;
	/** Its check's place among those that were tried. */
	index: number;
	text: string;
	message: string;
	excerpt: Excerpt | null;
	/** A phrase that would spare it, if its check takes exceptions. */
	exception: string | null;
}

export interface Trial extends Counts {
	checked: number;
	skipped: number;
	total: number;
	next: number | null;
	checks: Array< Counts & { samples: Sample[] } >;
}

type Batch = Omit< Trial, 'checks' > & { checks?: Counts[]; samples: Sample[] };

/** For each check. The counts go on without them. */
const MAX_SAMPLES = 100;

function addBatch( trial: Trial | undefined, batch: Batch ): Trial {
	const sum = ( key: 'checked' | 'skipped' | keyof Counts ): number =>
		( trial?.[ key ] ?? 0 ) + batch[ key ];
	return {
		checked: sum( 'checked' ),
		skipped: sum( 'skipped' ),
		posts: sum( 'posts' ),
		findings: sum( 'findings' ),
		total: batch.total,
		next: batch.next,
		checks: ( batch.checks ?? [ batch ] ).map(
			( { posts, findings }, place ) => {
				const earlier = trial?.checks[ place ];
				return {
					posts: ( earlier?.posts ?? 0 ) + posts,
					findings: ( earlier?.findings ?? 0 ) + findings,
					samples: [
						...( earlier?.samples ?? [] ),
						...batch.samples.filter(
							( { index } ) => index === place
						),
					].slice( 0, MAX_SAMPLES ),
				};
			}
		),
	};
}

/** Goes through the published posts, and reports all that has been found after each batch. */
export async function tryOnPosts(
	candidates: Candidate[],
	signal: AbortSignal,
	onProgress: ( trial: Trial ) => void
): Promise< void > {
	const checks = candidates.map( ( { entry, check, list, limits } ) => ( {
		entry,
		// New terms are tried in their list, whose longer terms hide them.
		check: list ? { ...check, terms: list } : check,
		only: list && ( check.terms as Term[] ).map( ( { avoid } ) => avoid ),
		entry_limits: limits,
	} ) );
	let trial: Trial | undefined;
	while ( trial?.next !== null ) {
		const batch = await apiFetch< Batch >( {
			method: 'POST',
			path: `${ API }/audit/try`,
			data: {
				...( checks.length > 1 ? { checks } : checks[ 0 ] ),
				after: trial?.next ?? 0,
			},
			signal,
		} );
		if ( signal.aborted ) {
			return;
		}
		trial = addBatch( trial, batch );
		onProgress( trial );
	}
}
