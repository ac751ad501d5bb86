import { __ } from '@wordpress/i18n';
import type { CheckType } from '../rule';
import { exceptionsOf } from '../text/exceptions';
import { compile } from '../text/expression';
import { isListed } from '../text/listed';
import { searchTexts, type TextHit } from '../text/text-parts';
import { MASK, capitalize, visible } from '../text/words';

interface Fields {
	style: string;
	find?: string;
	threshold: number;
	indicators?: string[];
	prefix?: string;
	fix?: boolean;
	scope?: string[];
	exceptions?: string[];
}

const WORD = /[\p{L}\p{N}][^\t-\r\p{Z}]*/gu;
const SMALL =
	/^(?:an?|and|as|at|but|by|en|for|if|in|nor|of|on|or|per|the|to|vs?\.?|via)$/;

/** Sigma is spelt out, so that PHP can do the same. */
const toLower = ( text: string ) =>
	text
		.replace( /(?<=\p{L})Σ(?!\p{L})/gu, 'ς' )
		.replaceAll( 'Σ', 'σ' )
		.toLowerCase();

const isTitled = ( word: string ) =>
	! /\p{L}\p{Lu}|(?<!\p{L})\p{Ll}/u.test( word );

function inTitle( word: string, isOuter: boolean, style: string ): string {
	if (
		! /\p{Ll}/u.test( word ) ||
		/^\p{L}+(?:\p{Lu}|\.\p{L})/u.test( word )
	) {
		return word;
	}
	return word
		.split( '-' )
		.map( ( part, place ) => {
			const lower = toLower( part );
			return ( place || ! isOuter ) &&
				( SMALL.test( lower ) ||
					( style === 'chicago' &&
						isListed( 'prepositions', lower ) ) )
				? lower
				: capitalize( part );
		} )
		.join( '-' );
}

/** Capitals by Vale's measure: enough of the words are as a style has them. Unlike `case`, it knows no names but its exceptions. */
export const capitalization: CheckType< Fields > = ( check ) => {
	const { style } = check;
	const exceptions = exceptionsOf( check );
	const message = __( 'Check the capitals.', 'editor-guidelines' );

	/** What the text should be, or nothing if it will do. */
	function byWord( text: string ): string | undefined {
		const lead =
			check.prefix && compile( check.prefix, true ).matches( text )[ 0 ];
		const skipped = lead && ! lead.start ? lead.end : 0;
		const words = [ ...text.matchAll( WORD ) ].filter(
			( { index } ) => index >= skipped
		);
		const marks = style === 'sentence' ? check.indicators ?? [] : [ ':' ];
		let [ expected, cursor, right, startsWrong ] = [ '', 0, 0, false ];
		words.forEach( ( { 0: word, index }, place ) => {
			const lastWord = words[ place - 1 ]?.[ 0 ] ?? '';
			const isFirst = place
				? marks.some( ( mark ) => lastWord.endsWith( mark ) ) ||
				  ( place === 1 && /\d\./.test( lastWord ) )
				: ! text.slice( 0, index ).includes( MASK );
			let wanted = toLower( word );
			if ( style !== 'sentence' ) {
				wanted = inTitle(
					word,
					isFirst || place === words.length - 1,
					style
				);
			} else if ( isFirst ) {
				wanted = capitalize( wanted );
			}
			if (
				wanted !== word &&
				exceptions.cover( text, index, index + word.length )
			) {
				wanted = word;
			}
			right += Number( wanted === word );
			startsWrong ||=
				style === 'sentence' &&
				! place &&
				wanted !== word &&
				! isTitled( word );
			expected += text.slice( cursor, index ) + wanted;
			cursor = index + word.length;
		} );
		return startsWrong || 100 * right < check.threshold * words.length
			? expected + text.slice( cursor )
			: undefined;
	}

	function expect( text: string ): string | undefined {
		if ( ! [ 'lower', 'upper', 'pattern' ].includes( style ) ) {
			return byWord( text );
		}
		const cased = style === 'upper' ? text.toUpperCase() : toLower( text );
		const isRight =
			style === 'pattern'
				? compile( check.find!, true ).matches( text ).length
				: cased === text;
		if ( isRight || exceptions.cover( text, 0, text.length ) ) {
			return undefined;
		}
		return style === 'pattern' ? '' : cased;
	}

	function search( text: string ): TextHit[] {
		const expected = expect( text );
		if ( expected === undefined ) {
			return [];
		}
		const use = expected ? [ visible( expected ) ] : [];
		// A name may be among the words, so the writer has to choose it.
		const alternatives =
			check.fix && expected === use[ 0 ] ? use : undefined;
		const values = { use };
		return [
			{ start: 0, end: text.length, message, values, alternatives },
		];
	}
	return { find: ( subject ) => searchTexts( subject, search, check.scope ) };
};
