import { TextareaControl } from '@wordpress/components';
import {
	useDeferredValue,
	useMemo,
	useState,
	useSyncExternalStore,
} from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Engine } from '../../checks/engine';
import { examineSaved } from '../../checks/saved-content';
import { loadedLists, subscribeToLists } from '../../checks/text/word-lists';
import { LevelLabel } from '../../components/level';
import { isBlockId } from '../../guidelines/entries';
import type { Check } from '../../guidelines/types';
import { definitionsOf } from '../../store/block-types';

/** Runs an entry's checks, saved or not, on sample text. */
export function TryChecks( { id, checks }: { id: string; checks: Check[] } ) {
	const [ sample, setSample ] = useState( '' );
	const settled = useDeferredValue( checks );
	const lists = useSyncExternalStore( subscribeToLists, loadedLists );
	const engine = useMemo(
		() =>
			new Engine(
				new Map( [ [ id, { guidelines: '', checks: settled } ] ] )
			),
		// eslint-disable-next-line react-hooks/exhaustive-deps -- The engine reads the lists.
		[ id, settled, lists ]
	);
	const findings = useMemo( () => {
		const content =
			isBlockId( id ) && ! sample.includes( '<!-- wp:' )
				? `<!-- wp:${ id } -->${ sample }<!-- /wp:${ id } -->`
				: sample;
		return sample
			? engine.assemble( {
					blocks: examineSaved( engine, content, definitionsOf ),
			  } )
			: [];
	}, [ engine, id, sample ] );

	return (
		<>
			<TextareaControl
				label={ __( 'Try the checks', 'editor-guidelines' ) }
				help={ __(
					'Type sample text, or paste blocks from the editor.',
					'editor-guidelines'
				) }
				rows={ 3 }
				dir="auto"
				value={ sample }
				onChange={ setSample }
			/>
			<div
				role="status"
				className="editor-guidelines-stack"
				aria-label={ __(
					'Findings in the sample',
					'editor-guidelines'
				) }
			>
				{ !! sample && ! findings.length && (
					<p className="editor-guidelines-hint">
						{ __(
							'The checks found nothing.',
							'editor-guidelines'
						) }
					</p>
				) }
				{ findings
					.slice( 0, 20 )
					.map( ( { finding: { level, text, message } }, key ) => (
						<p key={ key } className="editor-guidelines-plain">
							<LevelLabel level={ level } />{ ' ' }
							<strong>{ text.slice( 0, 80 ) }</strong> { message }
						</p>
					) ) }
			</div>
		</>
	);
}
