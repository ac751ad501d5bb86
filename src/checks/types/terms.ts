import { __, sprintf } from '@wordpress/i18n';
import { act } from '../action';
import { avoidWord } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import { exceptionsOf } from '../text/exceptions';
import { isName } from '../text/names';
import { fitIn, withCapitals } from '../text/replacement';
import { cutsIdentifier, outsideIdentifiers } from '../text/identifiers';
import { indexTerms } from '../text/term-index';
import type { Term } from '../text/term-index';
import { isAdjective, suitsClass } from '../text/word-class';
import { key } from '../text/words';

function advise(
	prose: string,
	start: number,
	end: number,
	term: Term,
	hasForms = false
): Hit {
	const note = term.note?.trim();
	const choices = [ term.use ?? '', ...( term.alternatives ?? [] ) ]
		.map( ( choice ) => choice.trim() )
		.filter( Boolean );
	if ( ! choices.length ) {
		return { message: avoidWord( term.avoid ), note };
	}
	const cased = choices.map( ( choice ) =>
		withCapitals( prose, start, end, term.avoid, choice )
	);
	const fitting = cased.filter(
		( choice, place ) =>
			! term.is_unsure &&
			fitIn( prose, start, end, choice ) &&
			( ! hasForms ||
				suitsClass( prose, start, end, term.avoid, choices[ place ] ) )
	);
	// Only the term's own choice is made without asking.
	const replacement =
		term.use?.trim() && fitting[ 0 ] === cased[ 0 ]
			? fitting.shift()
			: undefined;
	return {
		message: sprintf(
			/* translators: %s: The word to use. */
			__( 'Use “%s”.', 'editor-guidelines' ),
			choices.join( __( '” or “', 'editor-guidelines' ) )
		),
		note,
		replacement,
		alternatives: fitting.length ? fitting : undefined,
		isWords: true,
		values: { use: cased },
		isCorrect: [ ...choices, ...cased ].some(
			( choice ) =>
				key( choice, true ) === key( prose.slice( start, end ), true )
		),
	};
}

/** Words and phrases to avoid. */
export const terms: CheckType< {
	terms: Term[];
	forms?: boolean;
	except?: string[];
	literal?: boolean;
	remove?: boolean;
} > = ( check ) => {
	const { forms, literal } = check;
	const exceptions = exceptionsOf( check );
	let search: ReturnType< typeof indexTerms >;

	function findIn( subject: Subject, run: number ): Hit[] {
		const { prose, tag } = subject.runs[ run ];
		search ??= indexTerms( check.terms, forms, literal );
		const all = search( prose );
		if ( ! all.length ) {
			return [];
		}
		const isHeading =
			subject.field === 'title' ||
			subject.name === 'core/button' ||
			/^(?:h[1-6]|th)$/.test( tag );
		const matches = literal ? all : outsideIdentifiers( prose, all );
		return matches.flatMap( ( [ start, end, term ] ) => {
			const hit = hitAt( subject, run, start, end, '' );
			if ( ! term ) {
				return { ...hit, isCorrect: true };
			}
			if ( forms && isAdjective( prose, start, term.avoid, term.use ) ) {
				return [];
			}
			const isAboutCapitals =
				term.match_case || key( term.avoid ) === key( term.use ?? '' );
			const isProse =
				( ! literal || ! cutsIdentifier( prose, start, end ) ) &&
				( isAboutCapitals || ! isName( prose, start, end, isHeading ) );
			if (
				! ( isProse || literal ) ||
				exceptions.cover( prose, start, end )
			) {
				return [];
			}
			// A name is not to be changed, even where it is found.
			const row = isProse ? term : { ...term, is_unsure: true };
			Object.assign( hit, advise( prose, start, end, row, forms ) );
			const mayGo = check.remove && isProse && ! term.use;
			return mayGo ? act( check, prose, hit ) : hit;
		} );
	}

	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( _, run ) => findIn( subject, run ) ),
	};
};
