import { useDispatch } from '@wordpress/data';
import {
	memo,
	useCallback,
	useEffect,
	useMemo,
	useRef,
} from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { EditButton } from '../../components/edit-button';
import { GuidelineText } from '../../components/guideline-text';
import { sectionsOf } from '../../guidelines/guide';
import { Screen } from '../../manage/controls/screen';
import { store } from '../../store';
import type { Route } from '../../store/types';
import { useSite } from '../../store/use-site';
import { marked } from './marked';
import { useGuide } from './use-guide';

/** One chapter, whole, opened at the section that was asked for. */
export const ChapterScreen = memo( function ( { id = '', search }: Route ) {
	const [ key, place ] = id.split( /#(?=\d*$)/ );
	const chapter = useGuide().chapters.find( ( other ) => other.key === key );
	const sections = useMemo(
		() => ( chapter ? sectionsOf( chapter ) : [] ),
		[ chapter ]
	);
	const { canManage } = useSite();
	const { openScreen } = useDispatch( store );
	const show = useCallback(
		( text: string ) => marked( text, search ),
		[ search ]
	);
	const target = useRef< HTMLDivElement >( null );

	useEffect( () => {
		const section = target.current;
		section?.focus( { preventScroll: true } );
		section?.scrollIntoView();
		// In a long section, the words may be far below its heading.
		section
			?.querySelector( 'mark' )
			?.scrollIntoView( { block: 'nearest' } );
	}, [ id ] );

	return (
		<div className="editor-guidelines-guide is-chapter">
			<Screen
				title={
					chapter?.label ?? __( 'Guidelines', 'editor-guidelines' )
				}
				action={
					chapter &&
					canManage && (
						<EditButton
							id={ chapter.id }
							label={ chapter.label }
							onEdit={ () =>
								openScreen( {
									screen: 'entry',
									id: chapter.id,
								} )
							}
						/>
					)
				}
			>
				<div className="editor-guidelines-section">
					{ ! chapter && (
						<p className="editor-guidelines-hint">
							{ __(
								'This guideline has been removed.',
								'editor-guidelines'
							) }
						</p>
					) }
					{ sections.map( ( { text, depth }, index ) => {
						const isTarget = String( index ) === place;
						return (
							<div
								key={ index }
								ref={ isTarget ? target : null }
								className="editor-guidelines-guide__section"
								tabIndex={ isTarget ? -1 : undefined }
							>
								<GuidelineText
									text={ text }
									level={ 3 + depth }
									show={
										isTarget && search ? show : undefined
									}
								/>
							</div>
						);
					} ) }
				</div>
			</Screen>
		</div>
	);
} );
