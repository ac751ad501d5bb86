/**
 * File names, paths, @mentions and their like. They count as words, and a term can be one, such
 * as "Node.js"; but a word inside one is not prose. Mirrors Identifiers.php.
 */
import { wordsOn } from './listed';
import { forLastText, overlapping } from './ranges';
import { SPACE } from './words';

/** Only scripts with spaces, since in the others nothing shows where a name ends. */
const LETTER = 'a-zA-Z_\\u00C0-\\u024F\\u0370-\\u052F';
const CHAR = `${ LETTER }0-9`;
const NAME = `[${ CHAR }-]{1,80}`;
const PATH = `[${ CHAR }./\\\\~%@-]{0,200}[${ CHAR }/]`;
const OPENS = `(?<![^${ SPACE }(\\[“‘„«"'])`;

const anyOf = ( list: Parameters< typeof wordsOn >[ 0 ] ): string =>
	wordsOn( list ).join( '|' );

// In "the colour.Zip it" a space is missing, so a mix of cases is no extension.
const EXTENSIONS = anyOf( 'extensions' );
const STEM = `${ NAME }(?:[.@]${ NAME }){0,6}\\.`;
const FILE = `${ STEM }(?:${ EXTENSIONS }|${ EXTENSIONS.toUpperCase() })(?![${ CHAR }])`;

const IDENTIFIER = new RegExp(
	[
		// /var/log, ~/notes, C:\Users, ftp://host
		`${ OPENS }(?:[a-z]{2,12}:|[a-zA-Z]:|~|\\.\\.?)?[/\\\\]${ PATH }`,
		// --flag, .class
		`${ OPENS }(?:--|\\.)[${ LETTER }][${ CHAR }-]*`,
		// @mention, #hashtag, $variable, {placeholder}
		`(?<![${ CHAR }])[@#$][${ LETTER }][${ CHAR }-]*|\\{(?:\\{ )?${ NAME } ?\\}`,
		`(?<![${ CHAR }-])(?:${ [
			// Folders. With nothing to show that they are, they read as "and/or".
			`(?:${ NAME }[/\\\\]){1,8}(?=${ FILE })|(?:${ NAME }/){2,8}(?![${ CHAR }])`,
			FILE,
			`${ STEM }(?:(?:${ anyOf(
				'domains'
			) })(?![${ CHAR }])(?:/${ PATH })?|(?:${ anyOf(
				'domainsLikeWords'
			) })/${ PATH })`,
			// call(), key=value, Class::member, snake_case, one.two.three
			`${ NAME }(?:\\(\\)|(?:=|::)${ NAME })|[a-zA-Z0-9-]{1,80}_${ NAME }|[a-z]{2,40}(?:\\.[a-z]{2,40}){2,6}`,
		].join( '|' ) })`,
	].join( '|' ),
	'gu'
);

const identifiersIn = forLastText( ( text ) =>
	/[/\\@#${(=_]|--|::|\.[^ ]/.test( text )
		? [ ...text.matchAll( IDENTIFIER ) ].map(
				( { 0: name, index } ): [ number, number ] => [
					index,
					index + name.length,
				]
		  )
		: []
);

/** Whether a range takes only a part of an identifier. */
export const cutsIdentifier = (
	text: string,
	start: number,
	end: number
): boolean =>
	overlapping( identifiersIn( text ), start, end ).some(
		( [ from, to ] ) => from < start || to > end
	);

/** Leaves out the ranges that do. */
export const outsideIdentifiers = <
	Range extends [ number, number, ...unknown[] ],
>(
	text: string,
	ranges: Range[]
): Range[] =>
	ranges.filter( ( [ start, end ] ) => ! cutsIdentifier( text, start, end ) );
