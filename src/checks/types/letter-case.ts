import { describeCase } from '../descriptions';
import { hitOnRun } from '../rule';
import type { CheckType } from '../rule';
import { escapePattern, isListed, visible } from '../text/words';

/** A word, and the text since the word before. */
const WORD = /([^\p{L}\p{N}]*)([\p{L}\p{N}][\p{L}\p{M}\p{N}'’.-]*)/guy;

/** Anything longer is no heading. */
const MAX_WORDS = 60;

const withoutDot = ( word: string ): string => word.replace( /\.+$/, '' );

/** Whether a word that Title Case would capitalise is all lower case. */
const hasSmallWord = ( words: string[][] ): boolean =>
	words.some(
		( [ , , word ] ) =>
			/^\p{Ll}[\p{Ll}\p{M}'’-]+\.?$/u.test( word ) &&
			! isListed( 'minor', withoutDot( word ) )
	);

/** Capitals alone prove nothing, since names have them too. It takes capitals on words that are not names. */
function isTitleCase( words: string[][] ): boolean {
	let [ evidence, ending, previous, earlier ] = [ 0, 0, '', '' ];
	for ( const [ , gap, word ] of words ) {
		const lower = withoutDot( word ).toLowerCase();
		const starts =
			! previous ||
			previous.endsWith( '.' ) ||
			/[:!?—–|(“"\v]| -/.test( gap );
		if ( ! starts && /^(?:A|[A-Z][a-z]+)\.?$/.test( word ) ) {
			if (
				isListed( 'neverNames', lower ) ||
				`${ earlier } ${ previous }` === 'how to'
			) {
				evidence += 3;
			} else if (
				isListed( 'rarelyNames', lower ) ||
				[ 'a', 'an', 'your' ].includes( previous )
			) {
				evidence += 2;
			} else if (
				/^.{4,}(?:ing|tions?|ments?|ness|ance|ful|able|ous|ly)$/.test(
					lower
				)
			) {
				// Names end so too (Beijing, Fleming), so however many do, it only tips the scale.
				ending = 1;
			}
		}
		[ earlier, previous ] = [ previous, word.toLowerCase() ];
	}
	return evidence + ending >= 3 && ! hasSmallWord( words );
}

/** A heading or label in the other style of capitals. */
export const letterCase: CheckType< {
	style: 'sentence' | 'title';
	except?: string[];
} > = ( { style, except = [] } ) => {
	const names = except.map(
		( name ) =>
			new RegExp(
				`(?<![\\p{L}\\p{N}])${ escapePattern(
					visible( name )
				) }(?![\\p{L}\\p{N}])`,
				'giu'
			)
	);
	const isOtherStyle = style === 'title' ? hasSmallWord : isTitleCase;
	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( { prose }, run ) => {
				const words = [
					...names
						.reduce(
							( text, name ) => text.replace( name, '0' ),
							prose
						)
						.matchAll( WORD ),
				];
				return words.length <= MAX_WORDS && isOtherStyle( words )
					? hitOnRun( subject, run, describeCase( { style } ) )
					: [];
			} ),
	};
};
