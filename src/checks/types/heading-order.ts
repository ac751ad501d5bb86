import { __, sprintf } from '@wordpress/i18n';
import { hitOnRun } from '../rule';
import type { CheckType, Hit } from '../rule';
import { isBlank } from '../text/words';

type Heading = { level: number; hit?: Hit };

/** A heading that skips a level on the way down. Every heading in the post counts, whatever block it is in. */
export const headingOrder: CheckType< object, Heading[] > = () => ( {
	measure( subject, applies ) {
		const headings = subject.runs.flatMap( ( { tag, text }, run ) =>
			/^h[1-6]$/.test( tag ) && ! isBlank( text )
				? {
						level: +tag[ 1 ],
						hit: applies ? hitOnRun( subject, run, '' ) : undefined,
				  }
				: []
		);
		return headings.length ? headings : undefined;
	},
	judge( measures ) {
		const hits: Array< [ number, Hit ] > = [];
		let previous = 1;
		for ( const [ place, headings ] of measures ) {
			for ( const { level, hit } of headings ) {
				if ( hit && level > previous + 1 ) {
					const message = sprintf(
						/* translators: 1: A heading level. 2: A higher heading level. */
						__(
							'This H%1$d skips a level. Use H%2$d.',
							'editor-guidelines'
						),
						level,
						previous + 1
					);
					hits.push( [ place, { ...hit, message } ] );
				}
				previous = level;
			}
		}
		return hits;
	},
} );
