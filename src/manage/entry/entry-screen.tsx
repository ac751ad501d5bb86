import { store as blocksStore } from '@wordpress/blocks';
import { Notice, ToggleControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { isBlockId } from '../../guidelines/entries';
import { LIMITS } from '../../guidelines/limits';
import type { Entry } from '../../guidelines/types';
import { adminStore } from '../../store/admin';
import { useLoaded } from '../../store/admin/hooks';
import { useSite } from '../../store/use-site';

import { ChecksSection } from '../checks/checks-section';
import { LimitedText } from '../controls/limited-text';
import { PostTypes } from '../controls/post-types';
import { Screen } from '../controls/screen';
import { SectionLimits } from '../controls/section-limits';
import { useTitles } from '../use-titles';
import { EntryActions } from './entry-actions';
import { findFault } from './find-fault';
import { GuidelineField } from './guideline-field';
import { Variants } from './variants';

export function EntryScreen( { id = '' }: { id?: string } ) {
	const entry = useSelect(
		( select ) => select( adminStore ).getEditedEntry( id ),
		[ id ]
	);
	const isMissing = useSelect(
		( select ) =>
			isBlockId( id ) && ! select( blocksStore ).getBlockType( id ),
		[ id ]
	);
	const { changes, own } = useLoaded();
	const { categories } = useSite();
	const registered = Object.hasOwn( categories, id )
		? categories[ id ]
		: undefined;
	const { editEntry } = useDispatch( adminStore );
	const change = ( fields: Partial< Entry > ) => editEntry( id, fields );
	const title = useTitles()( id, entry );
	const isCustom = ! isBlockId( id ) && ! registered;

	return (
		<Screen title={ title } focus="textarea">
			<div className="editor-guidelines-section">
				{ changes.includes( id ) && (
					<Notice status="info" isDismissible={ false }>
						{ own.includes( id )
							? __(
									'This is the draft. Authors do not see it yet.',
									'editor-guidelines'
							  )
							: __(
									'This is the draft. Authors do not see it yet. If you edit it and publish, only those edits go live, and the rest stays in the draft.',
									'editor-guidelines'
							  ) }
					</Notice>
				) }
				{ isMissing && (
					<Notice status="warning" isDismissible={ false }>
						{ __(
							'This block is not installed, or its plugin does not load it here. Its rule is kept until you remove it.',
							'editor-guidelines'
						) }
					</Notice>
				) }
				{ isCustom && (
					<LimitedText
						label={ __( 'Name', 'editor-guidelines' ) }
						value={ entry.label ?? '' }
						limit={ LIMITS.label }
						onChange={ ( label ) => change( { label } ) }
					/>
				) }
				<GuidelineField
					description={ registered?.description }
					value={ entry.guidelines }
					onChange={ ( guidelines ) => change( { guidelines } ) }
				/>
				{ ! isBlockId( id ) && (
					<ToggleControl
						label={ __( 'Public', 'editor-guidelines' ) }
						help={ __(
							'Lets the Guidelines block show this text to visitors.',
							'editor-guidelines'
						) }
						checked={ !! entry.public }
						onChange={ ( isOn ) => change( { public: isOn } ) }
					/>
				) }
				<SectionLimits value={ entry } onChange={ change } />
				{ ( isCustom || entry.post_types ) && (
					<PostTypes
						value={ entry.post_types }
						onChange={ ( types ) =>
							change( { post_types: types } )
						}
					/>
				) }
			</div>
			<ChecksSection
				id={ id }
				entry={ entry }
				onChange={ ( checks ) => change( { checks } ) }
			/>
			{ isBlockId( id ) && (
				<Variants
					name={ id }
					value={ entry.variants }
					onChange={ ( variants ) => change( { variants } ) }
				/>
			) }
			<EntryActions
				id={ id }
				title={ title }
				fault={ findFault( entry, isCustom ) }
			/>
		</Screen>
	);
}
