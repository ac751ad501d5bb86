import { Notice } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Card } from '../../components/card';
import type { Entry } from '../../guidelines/types';
import { ActionButton } from '../controls/action-button';
import { compareEntries } from '../diff/entry-diff';

interface Props {
	id: string;
	mine: Entry;
	theirs: Entry | null;
	isBusy: boolean;
	onKeepMine: () => void;
	onUseTheirs: () => void;
}

export function Conflict( {
	id,
	mine,
	theirs,
	isBusy,
	onKeepMine,
	onUseTheirs,
}: Props ) {
	const ref = useRef< HTMLDivElement >( null );
	useEffect( () => ref.current?.focus(), [ theirs ] );
	const differences = compareEntries( id, theirs, mine );
	const side = ( title: string, which: 'before' | 'after' ) => (
		<Card heading={ title } role="group" aria-label={ title }>
			{ differences.map( ( difference ) => (
				<p
					key={ difference.label }
					className="editor-guidelines-diff"
					dir="auto"
				>
					{ !! difference.label && (
						<strong>{ `${ difference.label }\n` }</strong>
					) }
					{ difference[ which ] ||
						__( '(nothing)', 'editor-guidelines' ) }
				</p>
			) ) }
		</Card>
	);

	return (
		<div
			className="editor-guidelines-stack"
			ref={ ref }
			tabIndex={ -1 }
			role="group"
			aria-label={ __( 'Choose a version', 'editor-guidelines' ) }
		>
			<Notice status="warning" isDismissible={ false }>
				{ theirs
					? __(
							'Someone else changed this while you were editing. Choose a version, or combine them above and keep yours.',
							'editor-guidelines'
					  )
					: __(
							'Someone else removed this while you were editing.',
							'editor-guidelines'
					  ) }
			</Notice>
			{ side( __( 'Their version', 'editor-guidelines' ), 'before' ) }
			{ side( __( 'Your version', 'editor-guidelines' ), 'after' ) }
			<div className="editor-guidelines-actions">
				<ActionButton
					variant="primary"
					isBusy={ isBusy }
					onClick={ onKeepMine }
				>
					{ __( 'Keep mine', 'editor-guidelines' ) }
				</ActionButton>
				<ActionButton onClick={ onUseTheirs }>
					{ __( 'Use theirs', 'editor-guidelines' ) }
				</ActionButton>
			</div>
		</div>
	);
}
