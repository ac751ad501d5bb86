/** How a post's running text spells its words, which tells names from other words. Mirrors Spellings.php. */
import { countWords, isRunningText, wordsOf } from './line';
import type { Run } from './markup';
import { isListed } from './listed';

/**
 * How many paragraphs have a word in lower case ("forest"), with a capital inside a sentence ("Forest"), or two words
 * with capitals ("Open Forest"). It also counts the small words of `ENGLISH`, and of `FOREIGN` languages.
 */
export type Spellings = ( spelling: string ) => number;

export const ENGLISH = ' english';
export const FOREIGN = ' foreign';

/** In one paragraph. The server could not hold any number. */
const MAX_WORDS = 5000;

export const withCapital = ( key: string ): string =>
	key.charAt( 0 ).toUpperCase() + key.slice( 1 );

/** Each spelling once. A heading in Title Case proves nothing, so its capitals do not count. */
function spellingsOf( { prose }: Run ): string[] {
	const words = countWords( prose ) > MAX_WORDS ? [] : wordsOf( prose );
	const found = new Set< string >();
	const isRunning = isRunningText( words );
	words.forEach( ( { key, isCapital, isFirst, isJoined }, index ) => {
		if ( key && ! isCapital ) {
			found.add( key );
			if ( isListed( 'english', key ) ) {
				found.add( ENGLISH );
			} else if ( isListed( 'foreign', key ) ) {
				found.add( FOREIGN );
			}
		} else if ( key && ! isFirst && isRunning ) {
			found.add( withCapital( key ) );
			const last = words[ index - 1 ];
			if ( isJoined && last.isCapital && last.key ) {
				found.add(
					`${ withCapital( last.key ) } ${ withCapital( key ) }`
				);
			}
		}
	} );
	return [ ...found ];
}

export const spellingsIn = ( runs: Run[] ): string[] =>
	runs.flatMap( spellingsOf );

/** The sum for a post. */
export function tally( spellings: string[] ): Spellings {
	const counts = new Map< string, number >();
	spellings.forEach( ( one ) =>
		counts.set( one, ( counts.get( one ) ?? 0 ) + 1 )
	);
	return ( spelling ) => counts.get( spelling ) ?? 0;
}
