/** The short lists of words. They are apart from words.ts, which is in the script that the editor waits for. */
import lists from '../../../includes/Checks/words.json';

const listed = new Set(
	Object.entries( lists ).flatMap( ( [ list, words ] ) =>
		words.split( ' ' ).map( ( word ) => `${ list } ${ word }` )
	)
);

export const isListed = ( list: keyof typeof lists, word: string ): boolean =>
	listed.has( `${ list } ${ word }` );

export const wordsOn = ( list: keyof typeof lists ): string[] =>
	lists[ list ].split( ' ' );
