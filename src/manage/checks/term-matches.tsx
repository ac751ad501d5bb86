import { useSyncExternalStore } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { inflect, possibleForms } from '../../checks/text/forms';
import { stemOf } from '../../checks/text/term-index';
import type { Term } from '../../checks/text/term-index';
import { loadedLists, subscribeToLists } from '../../checks/text/word-lists';
import { key } from '../../checks/text/words';

function describeForm( { avoid, use, is_unsure: isUnsure }: Term ): string {
	if ( isUnsure ) {
		return sprintf(
			/* translators: %s: A form of a word, such as "commenced". */
			__( '%s (no fix)', 'editor-guidelines' ),
			avoid
		);
	}
	return use ? `${ avoid } → ${ use }` : avoid;
}

function describe( term: Term, hasForms: boolean ): string | undefined {
	const stem = stemOf( term.avoid );
	if ( stem ) {
		return sprintf(
			/* translators: %s: The start of a word. */
			__(
				'Finds every word that starts with “%s”, with no fix.',
				'editor-guidelines'
			),
			stem
		);
	}
	if ( term.avoid.includes( '*' ) ) {
		return __(
			'This finds only a real star. To find any ending, put one star after a single word of three letters or more.',
			'editor-guidelines'
		);
	}
	const forms = ( hasForms ? possibleForms( term.avoid.trim() ) : [] )
		.map( ( form ) => key( form ) )
		.filter( ( form ) => form !== key( term.use ?? '' ) )
		.flatMap( ( form ) => inflect( term, form ) ?? [] );
	return forms.length
		? sprintf(
				/* translators: %s: A list of the forms of a word. */
				__( 'Also finds: %s', 'editor-guidelines' ),
				forms.map( describeForm ).join( ', ' )
		  )
		: undefined;
}

/** What a term finds besides itself. */
export function TermMatches( {
	term,
	hasForms,
}: {
	term: Term;
	hasForms: boolean;
} ) {
	useSyncExternalStore( subscribeToLists, loadedLists );
	const text = describe( term, hasForms );
	return text ? <p className="editor-guidelines-help">{ text }</p> : null;
}
