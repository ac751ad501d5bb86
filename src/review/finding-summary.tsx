import { getBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { Finding } from '../../types';
import { LevelLabel } from '../components/level';

function placeOf( { block, field }: Finding ): string {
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

export function FindingSummary( { finding }: { finding: Finding } ) {
	return (
		<>
			<span className="editor-guidelines-finding__place">
				<LevelLabel level={ finding.level } /> { placeOf( finding ) }
			</span>{ ' ' }
			{ !! finding.text && (
				<strong className="editor-guidelines-finding__text" dir="auto">
					{ finding.text }
				</strong>
			) }{ ' ' }
			<span dir="auto">{ finding.message }</span>
		</>
	);
}
