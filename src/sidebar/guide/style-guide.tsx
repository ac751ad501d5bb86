import { PanelBody } from '@wordpress/components';
import { useDeferredValue, useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { EditButton } from '../../components/edit-button';
import { GuidelineCard } from '../../components/guideline-card';
import { Search } from '../../components/search';
import { isBlockId } from '../../guidelines/entries';
import type { Chapter } from '../../guidelines/guide';
import { indexGuide } from '../../guidelines/guide-search';
import { useSite } from '../../store/use-site';
import { Contents, hasHeadings } from './contents';
import { PagedList } from './paged-list';
import { SearchResult } from './search-result';
import { useGuide } from './use-guide';
import { WordList } from './word-list';
import './guide.scss';

/** In characters. Categories that come to no more than this are quicker to read than to look up. */
const SMALL_GUIDE = 4000;

function Cards( {
	title,
	chapters,
	isWhole,
}: {
	title: string;
	chapters: Chapter[];
	isWhole?: boolean;
} ) {
	const { canManage } = useSite();
	return (
		chapters.length > 0 && (
			<PanelBody title={ title }>
				<div className="editor-guidelines-stack">
					{ chapters.map( ( { key, id, label, text } ) => (
						<GuidelineCard
							key={ key }
							label={ label }
							text={ text }
							isWhole={ isWhole }
							action={
								canManage && (
									<EditButton id={ id } label={ label } />
								)
							}
						/>
					) ) }
				</div>
			</PanelBody>
		)
	);
}

export function StyleGuide() {
	const { chapters, terms } = useGuide();
	const [ typed, setTyped ] = useState( '' );
	const search = useDeferredValue( typed.trim() );
	const find = useMemo( () => {
		// Most visits search for nothing, and need no index.
		let index: ReturnType< typeof indexGuide >;
		return ( words: string ) =>
			( index ??= indexGuide( chapters, terms ) )( words );
	}, [ chapters, terms ] );
	const results = useMemo(
		() => ( search ? find( search ) : [] ),
		[ find, search ]
	);

	const categories = chapters.filter( ( { id } ) => ! isBlockId( id ) );
	const isSmall =
		categories.reduce( ( sum, { text } ) => sum + text.length, 0 ) <=
		SMALL_GUIDE;

	return (
		chapters.length + terms.length > 0 && (
			<section
				className="editor-guidelines-guide"
				aria-label={ __( 'All guidelines', 'editor-guidelines' ) }
			>
				<div className="editor-guidelines-section has-divider">
					<Search
						label={ __( 'Search guidelines', 'editor-guidelines' ) }
						value={ typed }
						found={
							search && search === typed.trim()
								? results.length
								: undefined
						}
						onChange={ setTyped }
					/>
					{ results.length > 0 && (
						<PagedList
							key={ search }
							label={ __(
								'Search results',
								'editor-guidelines'
							) }
							items={ results }
							size={ 15 }
						>
							{ ( result ) => (
								<SearchResult
									result={ result }
									search={ search }
								/>
							) }
						</PagedList>
					) }
				</div>
				{ ! search && (
					<>
						{ ( ! isSmall || categories.some( hasHeadings ) ) && (
							<PanelBody
								title={ __( 'Contents', 'editor-guidelines' ) }
							>
								<Contents chapters={ categories } />
							</PanelBody>
						) }
						{ isSmall && (
							<Cards
								title={ __(
									'Categories',
									'editor-guidelines'
								) }
								chapters={ categories }
								isWhole
							/>
						) }
						{ terms.length > 0 && (
							<PanelBody
								title={ sprintf(
									/* translators: %d: A number. */
									__( 'Word list (%d)', 'editor-guidelines' ),
									terms.length
								) }
								initialOpen={ false }
							>
								<WordList terms={ terms } />
							</PanelBody>
						) }
						<Cards
							title={ __( 'Block rules', 'editor-guidelines' ) }
							chapters={ chapters
								.filter( ( { id } ) => isBlockId( id ) )
								.sort( ( a, b ) =>
									a.label.localeCompare( b.label )
								) }
						/>
					</>
				) }
			</section>
		)
	);
}
