/** Runs the check types that plugins register. They are functions of the page, so they run there and not in the worker. */
import type { CustomCheckType } from '../../types';
import type { Check } from '../guidelines/types';
import { BUILT_IN, withDefaults } from './declarations';
import { contain, customTypes } from './extensions';
import { applies } from './placed-check';
import type { PlacedCheck } from './placed-check';
import { hitAt } from './rule';
import type { Hit } from './rule';
import type { Subject } from './subject';
import { LINE_BREAK, MASK } from './text/words';

const GAPS = new RegExp( `${ MASK }+|${ LINE_BREAK }`, 'g' );

function find( type: CustomCheckType, check: Check, subject: Subject ): Hit[] {
	const { name, attributes, html, runs } = subject;
	const texts = runs.map( ( { prose } ) => prose.replace( GAPS, ' ' ) );
	const reports = type.find?.( check, { name, attributes, html, texts } );
	// The same text reported again means its next occurrence.
	const resume = new Map< string, [ number, number ] >();
	return ( reports ?? [] ).map( ( { message, text = '', replacement } ) => {
		for (
			let [ run, from ] = resume.get( text ) ?? [ 0, 0 ];
			text && run < runs.length;
			run++, from = 0
		) {
			const start = runs[ run ].prose.indexOf( text, from );
			if ( start >= 0 ) {
				const end = start + text.length;
				resume.set( text, [ run, end ] );
				const hit = hitAt( subject, run, start, end, message );
				return { ...hit, replacement };
			}
		}
		return { message, text };
	} );
}

/** Gives a function that adds their hits to a subject. A check of a type that nothing has is kept, and finds nothing. */
export function pluginChecks(
	checks: PlacedCheck[]
): ( subject: Subject ) => Subject {
	const rules = checks.flatMap( ( placed, number ) => {
		const { check } = placed;
		const rule = contain( check, () => {
			const type =
				! BUILT_IN.has( check.type ) && customTypes()[ check.type ];
			return type && { type, fields: withDefaults( check ) };
		} );
		return rule ? { ...placed, ...rule, number } : [];
	} );
	return ( subject ) => {
		for ( const rule of rules ) {
			if ( applies( rule, subject ) ) {
				( subject.pluginHits ??= {} )[ rule.number ] =
					contain( rule.check, () =>
						find( rule.type, rule.fields, subject )
					) ?? [];
			}
		}
		return subject;
	};
}
