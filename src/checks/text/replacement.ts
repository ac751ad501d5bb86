/** Makes a replacement read as part of its sentence. Mirrors Replacement.php. */
import type { Edit } from './edits';
import { endsSentence, lineOf, takesAn } from './language';
import { isListed } from './listed';
import { before, capitalize, key } from './words';

const hasCapital = ( text: string ): boolean => /\p{Lu}/u.test( text );

/** `use`, with the capitals that the text has and its term, `avoid`, has not. */
export function withCapitals(
	prose: string,
	start: number,
	end: number,
	avoid: string,
	use: string
): string {
	const found = prose.slice( start, end );
	if ( ! hasCapital( found ) ) {
		return use;
	}
	const line = lineOf( prose );
	const isAboutCapitals = key( avoid ) === key( use );
	if (
		/^\P{Ll}*\p{Lu}\P{Ll}*\p{Lu}\P{Ll}*$/u.test( found ) &&
		( ( line.isUpper && line.words > 1 ) ||
			( ! isAboutCapitals && /\p{Ll}/u.test( avoid ) ) )
	) {
		return use.toUpperCase();
	}
	const isFirst = endsSentence( before( prose, start, 200 ) );
	const isTitle =
		line.isTitleCase ||
		( ! isAboutCapitals &&
			/ \p{Lu}/u.test( found ) &&
			! / \p{Lu}/u.test( avoid ) );
	return use
		.split( ' ' )
		.map( ( word, place ) => {
			// Where the capital is the fault, as in "Internet", or the term's own, as in "ASAP", only the start of a sentence excuses it.
			const wantsOne = place
				? isTitle && ! isListed( 'minor', word )
				: /^\p{Lu}/u.test( found ) &&
				  ( isFirst ||
						isTitle ||
						! ( isAboutCapitals || /^\p{Lu}/u.test( avoid ) ) );
			// A word such as "iPhone" has its own idea of capitals.
			return wantsOne && ! hasCapital( word ) ? capitalize( word ) : word;
		} )
		.join( ' ' );
}

/** What "a" or "an" before it has to become: nothing if it is right, and undefined if that cannot be told. */
function article(
	prose: string,
	start: number,
	replacement: string
): Edit[] | undefined {
	const lead = before( prose, start, 200 );
	const found =
		/(?<![\p{L}\p{M}\p{N}'’.&/-])(an?)([ \xA0\n]{1,9}["“‘(]?)$/iu.exec(
			lead
		);
	if ( ! found ) {
		return [];
	}
	const [ , old ] = found;
	const line = lineOf( prose );
	const wantsAn = takesAn(
		line.isUpper ? replacement.toLowerCase() : replacement
	);
	const earlier = lead.slice( 0, found.index );
	const isFirst = endsSentence( earlier );
	// "Plan A" has no article.
	const isLetter =
		old === 'A' && ! isFirst && ! line.isTitleCase && ! line.isUpper;
	if (
		wantsAn === undefined ||
		wantsAn === old.length > 1 ||
		line.english < 0 ||
		isLetter
	) {
		return [];
	}
	// Several other languages have a word "a".
	if (
		! line.english &&
		old.length === 1 &&
		! isFirst &&
		! /(?:[,;]|ed|ing|[hkwy]) $/i.test( earlier )
	) {
		return undefined;
	}
	const at = start - found[ 0 ].length;
	const n =
		old === 'A' && ! /\p{Ll}/u.test( replacement ) && line.isUpper
			? 'N'
			: 'n';
	return [ [ at, at + old.length, old[ 0 ] + ( wantsAn ? n : '' ) ] ];
}

/** An abbreviation's dot may end the sentence too. Undefined if that cannot be told. */
function withFullStop(
	found: string,
	replacement: string,
	after: string
): string | undefined {
	if ( replacement.endsWith( '.' ) ) {
		return /^\.(?!\.)/.test( after )
			? replacement.slice( 0, -1 )
			: replacement;
	}
	const [ ends, next ] =
		/^["”’'\x01]{0,9}(?:[ \xA0\n]*(?:\v|$)|[ \xA0\n]{1,9}["“‘(]?(\p{Lu}\p{L}{0,24}))/u.exec(
			after
		) ?? [];
	if ( ! found.endsWith( '.' ) || ends === undefined ) {
		return replacement;
	}
	const word = found.slice( 0, -1 ).toLowerCase();
	if (
		next &&
		( isListed( 'leadingAbbreviations', word ) ||
			isListed( 'oftenLeading', word ) )
	) {
		return replacement;
	}
	return ! next ||
		isListed( 'openers', next.toLowerCase() ) ||
		/etc\.$/i.test( found )
		? `${ replacement }.`
		: undefined;
}

/**
 * The changes to a paragraph's text that put a replacement in place of some words: those, and their article, spacing and
 * full stop. Undefined where no replacement would be sure to read well.
 */
export function fitIn(
	prose: string,
	start: number,
	end: number,
	words: string
): Edit[] | undefined {
	const found = prose.slice( start, end );
	const after = prose.slice( end, end + 200 );
	let replacement = withFullStop( found, words, after );
	if ( replacement === undefined ) {
		return undefined;
	}

	const lead = before( prose, start, 200 );

	// A compound, such as "micro-purchase", is a word of its own, which can only be respelt.
	if (
		/[\p{L}\p{N}]-$/u.test( lead ) &&
		( /\d-$/.test( lead ) || key( found )[ 0 ] !== key( words )[ 0 ] )
	) {
		return undefined;
	}
	// A sign that follows a number, in place of a word.
	if ( /^[%‰°]/.test( words ) && /^\p{L}/u.test( found ) ) {
		const gap = /\d([ \xA0]?)$/.exec( lead )?.[ 1 ];
		return gap === undefined
			? undefined
			: [
					...( gap && lineOf( prose ).english >= 0
						? [ [ start - 1, start, '' ] as Edit ]
						: [] ),
					[ start, end, replacement ],
			  ];
	}
	// A word in place of a sign.
	if ( /^[^\p{L}\p{N}]$/u.test( found ) && /^[a-z]/i.test( words ) ) {
		if ( /[a-z]$/i.test( lead ) && /^[a-z]/i.test( after ) ) {
			return undefined;
		}
		replacement =
			( /[a-z\d]$/i.test( lead ) ? ' ' : '' ) +
			replacement +
			( /^[a-z\d]/i.test( after ) ? ' ' : '' );
	}

	// "Work with" in place of "liaise" brings a word that the sentence has already, or has no object for.
	const closing = / ([a-z]+)$/i.exec( words )?.[ 1 ].toLowerCase();
	const next = /^[ \xA0\n]([a-z]{1,24})(?![\p{L}\p{N}'’-])/iu
		.exec( after )?.[ 1 ]
		.toLowerCase();
	if ( closing && ! ` ${ key( found ) }`.endsWith( ` ${ closing }` ) ) {
		if ( closing === next ) {
			replacement = replacement.slice( 0, -closing.length - 1 );
		} else if (
			isListed( 'prepositions', closing ) &&
			! /^(?:in|on|over|about|around|through|by|across)$/.test(
				closing
			) &&
			( next
				? isListed( 'prepositions', next ) ||
				  isListed( 'conjunctions', next ) ||
				  next.endsWith( 'ly' )
				: /^[ \xA0\n]*(?:[.,;:!?)—–]|$)/.test( after ) && !! lead )
		) {
			return undefined;
		}
	}

	const edits = article( prose, start, replacement );
	return edits && [ ...edits, [ start, end, replacement ] ];
}
