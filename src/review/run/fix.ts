import { speak } from '@wordpress/a11y';
import { getBlockAttributes } from '@wordpress/blocks';
import { __, _n, sprintf } from '@wordpress/i18n';
import { fixMarkup, fixValues } from '../../checks/finding';
import type { Located } from '../../checks/finding';
import type { Subject } from '../../checks/subject';
import type { Registry } from '../../store/block-types';
import type { OpenFinding } from '../../store/types';
import { keepingCaret } from '../caret';
import { actOn } from './act';

/** The fix is made in the block's markup and read back, which works for any block that keeps its text there. */
function changedAttributes(
	{ name, html, attributes }: Subject,
	fixed: string
): Record< string, unknown > {
	const [ before, after ] = [ html, fixed ].map( ( markup ) =>
		getBlockAttributes( name ?? '', markup, attributes )
	);
	return Object.fromEntries(
		Object.entries( after ).filter(
			( [ key, value ] ) =>
				JSON.stringify( value ) !== JSON.stringify( before[ key ] )
		)
	);
}

type Values = Record< string, unknown >;

/** A copy, with the value that these keys lead to replaced. */
function withValue(
	inside: unknown,
	[ key, ...rest ]: string[],
	value: string
): Values {
	return Object.assign( Array.isArray( inside ) ? [] : {}, inside, {
		[ key ]: rest.length
			? withValue( ( inside as Values )[ key ], rest, value )
			: value,
	} );
}

function withFootnote(
	json: string,
	{ finding, subject }: Located,
	fixed: string
): string {
	return JSON.stringify(
		Object.values< Values >( JSON.parse( json ) ).map( ( footnote ) =>
			footnote?.content === subject?.html &&
			( footnote.id || undefined ) === finding.footnote
				? { ...footnote, content: fixed }
				: footnote
		)
	);
}

/** Returns how many it has made. */
function replace(
	registry: Registry,
	findings: Located[],
	choice?: string
): number {
	const bySubject = new Map< Subject, Located[] >();
	for ( const located of findings ) {
		if ( located.subject ) {
			bySubject.set( located.subject, [
				...( bySubject.get( located.subject ) ?? [] ),
				located,
			] );
		}
	}

	const blocks = registry.dispatch( 'core/block-editor' );
	const attributes: Record< string, Values > = {};
	const fields: Values = {};
	let meta = registry
		.select( 'core/editor' )
		.getEditedPostAttribute( 'meta' );
	let count = 0;
	let hasChangedBlock = false;
	// Otherwise the fix would join the typing before it in one step.
	blocks.__unstableMarkLastChangeAsPersistent?.();
	registry.batch( () => {
		bySubject.forEach( ( group, subject ) => {
			const { clientId, finding } = group[ 0 ];
			const hits = group.map( ( { hit } ) => ( {
				...hit,
				replacement: choice ?? hit.replacement,
			} ) );
			const fixed = fixMarkup( subject, hits );
			if ( finding.field === 'footnotes' ) {
				meta = {
					...meta,
					footnotes: withFootnote(
						meta.footnotes,
						group[ 0 ],
						fixed
					),
				};
				fields.meta = meta;
			} else if ( ! clientId ) {
				fields[ String( finding.field ) ] = fixed;
			} else if ( subject.name === 'core/html' ) {
				blocks.updateBlock( clientId, { innerContent: [ fixed ] } );
			} else {
				// For an override this is the block that places the pattern, which several subjects share.
				const stored = registry
					.select( 'core/block-editor' )
					.getBlockAttributes( clientId );
				const changed = {
					...attributes[ clientId ],
					...( fixed !== subject.html &&
						changedAttributes( subject, fixed ) ),
				};
				for ( const { path, value } of fixValues( subject, hits ) ) {
					changed[ path[ 0 ] ] = withValue(
						{ ...stored, ...changed },
						path,
						value
					)[ path[ 0 ] ];
				}
				if ( ! Object.keys( changed ).length ) {
					return;
				}
				attributes[ clientId ] = changed;
			}
			hasChangedBlock ||= !! clientId;
			count += group.length;
		} );
		if ( Object.keys( attributes ).length ) {
			blocks.updateBlockAttributes(
				Object.keys( attributes ),
				attributes,
				{ uniqueByBlock: true }
			);
		}
	} );
	if ( Object.keys( fields ).length ) {
		// A cached edit joins the step before it, which is the one that the blocks just made.
		registry.dispatch( 'core/editor' ).editPost( fields, {
			isCached: hasChangedBlock,
		} );
	}
	blocks.__unstableMarkLastChangeAsPersistent?.();
	return count;
}

function fixNow(
	registry: Registry,
	findings: Located[],
	choice?: string
): string {
	const count = keepingCaret( findings, () =>
		replace( registry, findings, choice )
	);

	if ( ! count ) {
		const refusal = __(
			'This block has to be changed by hand.',
			'editor-guidelines'
		);
		registry
			.dispatch( 'core/notices' )
			.createInfoNotice( refusal, { type: 'snackbar' } );
		return refusal;
	}
	const result = choice
		? sprintf(
				/* translators: %s: The word that is now used. */
				__( 'Changed to “%s”.', 'editor-guidelines' ),
				choice
		  )
		: sprintf(
				/* translators: %d: A number. */
				_n(
					'%d finding fixed.',
					'%d findings fixed.',
					count,
					'editor-guidelines'
				),
				count
		  );
	speak( result );
	return result;
}

/** Makes the replacements, or the one that was chosen, as one step of undo. Gives what it has told a screen reader. */
export const fix = (
	registry: Registry,
	items: OpenFinding[],
	choice?: string
) => actOn( items, ( findings ) => fixNow( registry, findings, choice ) );
