import { __, sprintf } from '@wordpress/i18n';
import { avoidWord } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import { indexTerms } from '../text/term-index';
import type { Term } from '../text/term-index';
import { before, capitalize, key } from '../text/words';

function advise( text: string, term: Term, lead: string ): Hit {
	const [ use, note ] = [ term.use?.trim(), term.note?.trim() ];
	if ( ! use ) {
		return { message: avoidWord( term.avoid ), note };
	}
	const keepsCapital =
		/^\p{Lu}/u.test( text ) &&
		// A word such as "iPhone" has its own idea of capitals.
		! /^[^ ]*\p{Lu}/u.test( use ) &&
		// Where the capital is the fault, as in "Internet", only the start of a sentence excuses it.
		( key( term.avoid ) !== key( use ) ||
			/(?:^|[.!?:\v])[^\p{L}\p{N}]*$/u.test( lead ) );
	const replacement = keepsCapital ? capitalize( use ) : use;
	return {
		message: sprintf(
			/* translators: %s: The word to use. */
			__( 'Use “%s”.', 'editor-guidelines' ),
			use
		),
		note,
		replacement,
		isCorrect: [ key( use, true ), key( replacement, true ) ].includes(
			key( text, true )
		),
	};
}

/** Words and phrases to avoid. */
export const terms: CheckType< { terms: Term[] } > = ( check ) => {
	let search: ReturnType< typeof indexTerms >;
	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( { prose }, run ) =>
				( search ??= indexTerms( check.terms ) )( prose ).map(
					( [ start, end, term ] ) => {
						const hit = hitAt( subject, run, start, end, '' );
						return {
							...hit,
							...( term
								? advise(
										hit.text,
										term,
										before( prose, start, 64 )
								  )
								: { isCorrect: true } ),
						};
					}
				)
			),
	};
};
