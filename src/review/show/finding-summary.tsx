import { getBlockType } from '@wordpress/blocks';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import type { Finding } from '../../../types';
import { LevelLabel } from '../../components/level';

export function placeOf( { check, block, field, pattern }: Finding ): string {
	if ( check === 'confirm' ) {
		return __( 'To confirm', 'editor-guidelines' );
	}
	if ( pattern ) {
		return sprintf(
			/* translators: %s: The title of a synced pattern. */
			__( 'In the pattern “%s”', 'editor-guidelines' ),
			decodeEntities( pattern.title ) ||
				__( '(no title)', 'editor-guidelines' )
		);
	}
	const fields = {
		title: __( 'Title', 'editor-guidelines' ),
		excerpt: __( 'Excerpt', 'editor-guidelines' ),
		featured_image: __( 'Featured image', 'editor-guidelines' ),
		footnotes: __( 'Footnote', 'editor-guidelines' ),
		content: __( 'Whole post', 'editor-guidelines' ),
	};
	return block
		? getBlockType( block )?.title ?? block
		: fields[ field ?? 'content' ];
}

export function FindingSummary( {
	finding,
	place = placeOf( finding ),
}: {
	finding: Finding;
	place?: string;
} ) {
	return (
		<>
			<span className="editor-guidelines-finding__place">
				<LevelLabel level={ finding.level } /> { place }
			</span>{ ' ' }
			{ !! finding.text && (
				<strong className="editor-guidelines-finding__text" dir="auto">
					{ finding.text }
				</strong>
			) }{ ' ' }
			<span dir="auto">{ finding.message }</span>
			{ finding.quoted && (
				<span className="editor-guidelines-finding__place">
					{ ' ' }
					{ __( 'This is in a quotation.', 'editor-guidelines' ) }
				</span>
			) }
		</>
	);
}
