import { speak } from '@wordpress/a11y';
import { getBlockAttributes } from '@wordpress/blocks';
import { __, _n, sprintf } from '@wordpress/i18n';
import { fixMarkup } from '../checks/finding';
import type { Located } from '../checks/finding';
import type { Subject } from '../checks/subject';
import type { Registry } from '../store/block-types';
import type { OpenFinding } from '../store/types';
import { checkNow, locate } from './live-check';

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

/** Makes the replacements, as one step of undo. */
export function fix( registry: Registry, findings: OpenFinding[] ): void {
	const bySubject = new Map< Subject, Located[] >();
	for ( const located of locate( findings ) ) {
		if ( located.subject ) {
			bySubject.set( located.subject, [
				...( bySubject.get( located.subject ) ?? [] ),
				located,
			] );
		}
	}

	const blocks = registry.dispatch( 'core/block-editor' );
	const attributes: Record< string, object > = {};
	const fields: Record< string, string > = {};
	let count = 0;
	// Otherwise the fix would join the typing before it in one step.
	blocks.__unstableMarkLastChangeAsPersistent?.();
	registry.batch( () => {
		bySubject.forEach( ( group, subject ) => {
			const { clientId, finding } = group[ 0 ];
			const fixed = fixMarkup(
				subject,
				group.map( ( { hit } ) => hit )
			);
			if ( ! clientId ) {
				fields[ String( finding.field ) ] = fixed;
			} else if ( subject.name === 'core/html' ) {
				blocks.updateBlock( clientId, { innerContent: [ fixed ] } );
			} else {
				const changed = changedAttributes( subject, fixed );
				if ( ! Object.keys( changed ).length ) {
					return;
				}
				attributes[ clientId ] = changed;
			}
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
			isCached: bySubject.size > Object.keys( fields ).length,
		} );
	}
	blocks.__unstableMarkLastChangeAsPersistent?.();
	checkNow();

	if ( count ) {
		speak(
			sprintf(
				/* translators: %d: A number. */
				_n(
					'%d finding fixed.',
					'%d findings fixed.',
					count,
					'editor-guidelines'
				),
				count
			)
		);
	} else {
		registry
			.dispatch( 'core/notices' )
			.createInfoNotice(
				__(
					'This block has to be changed by hand.',
					'editor-guidelines'
				),
				{ type: 'snackbar' }
			);
	}
}
