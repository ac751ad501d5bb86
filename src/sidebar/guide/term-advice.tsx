import { getBlockType } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';
import { LevelLabel } from '../../components/level';
import { isBlockId } from '../../guidelines/entries';
import type { ListedTerm } from '../../guidelines/guide';
import { marked } from './marked';

export function TermAdvice( {
	term,
	search,
}: {
	term: ListedTerm;
	search?: string;
} ) {
	const { id, avoid, use, note, message, level } = term;
	const advice = [
		use?.trim()
			? sprintf(
					/* translators: %s: The word to use. */
					__( 'Use “%s”.', 'editor-guidelines' ),
					use.trim()
			  )
			: ! message?.trim() && __( 'Avoid it.', 'editor-guidelines' ),
		message,
		note,
		isBlockId( id ) &&
			sprintf(
				/* translators: %s: The name of a block. */
				__( '(only in: %s)', 'editor-guidelines' ),
				getBlockType( id )?.title ?? id
			),
	];
	return (
		<>
			<div className="editor-guidelines-guide__term">
				<strong dir="auto">{ marked( avoid, search ) }</strong>{ ' ' }
				<LevelLabel level={ level } />
			</div>{ ' ' }
			<p dir="auto">
				{ marked( advice.filter( Boolean ).join( ' ' ), search ) }
			</p>
		</>
	);
}
