import { BlockIcon } from '@wordpress/block-editor';
import { store as blocksStore } from '@wordpress/blocks';
import type { IconType } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';
import { blockDefault } from '@wordpress/icons';
import { opens } from '../../components/screen-focus';
import { isBlockId } from '../../guidelines/entries';
import { toPassages } from '../../guidelines/markup/passages';
import { toPlainText } from '../../guidelines/markup/tree';
import type { Entry } from '../../guidelines/types';
import { store } from '../../store';
import { Row } from '../controls/row';
import { describeLimits } from '../site-sections';

export interface Listed {
	id: string;
	title: string;
	entry: Entry;
	isDrafted: boolean;
	isUnsaved: boolean;
}

/** The start of its text, on one line and without marks. */
function excerptOf( { guidelines, variants = {} }: Entry ): string {
	const text = guidelines || Object.values( variants )[ 0 ]?.guidelines || '';
	return toPlainText( toPassages( text.slice( 0, 2000 ) ) )
		.trim()
		.replace( /(?<=[.:!?])\n+/g, ' ' )
		.replace( /\n+/g, ' · ' );
}

export function EntryRow( { id, title, entry, isDrafted, isUnsaved }: Listed ) {
	const { openScreen } = useDispatch( store );
	const { isContentBlock, getSite } = useSelect( store );
	const type = useSelect( blocksStore ).getBlockType( id );
	const checks = entry.checks?.length ?? 0;
	const route = { screen: 'entry', id } as const;

	const badges = [
		isUnsaved && __( 'Unsaved', 'editor-guidelines' ),
		isDrafted && __( 'Draft', 'editor-guidelines' ),
		isBlockId( id ) && ! type && __( 'Not installed', 'editor-guidelines' ),
		type &&
			! isContentBlock( id ) &&
			__( 'Not a content block', 'editor-guidelines' ),
		entry.public && __( 'Public', 'editor-guidelines' ),
		...describeLimits( entry ),
		checks > 0 &&
			sprintf(
				/* translators: %d: A number. */
				_n( '%d check', '%d checks', checks, 'editor-guidelines' ),
				checks
			),
	];
	return (
		<Row
			icon={
				isBlockId( id ) && (
					<BlockIcon
						icon={ ( type?.icon.src ?? blockDefault ) as IconType }
					/>
				)
			}
			title={ title }
			text={
				excerptOf( entry ) || getSite().categories[ id ]?.description
			}
			badges={ badges.filter( Boolean ) as string[] }
			onClick={ () => openScreen( route ) }
			{ ...opens( route ) }
		/>
	);
}
