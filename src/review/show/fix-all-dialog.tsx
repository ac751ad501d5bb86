import { Button, CheckboxControl, Modal } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { excerptOf } from '../../checks/excerpt';
import { Sentence } from '../../components/excerpt';
import { keepUndoLocal } from '../../components/keep-undo-local';
import type { OpenFinding } from '../../store/types';
import { live } from '../run/live';
import { groupsOf } from './groups';
import { usePage } from './use-page';

function Changes( { items }: { items: OpenFinding[] } ) {
	const [ shown, more ] = usePage( items, 5 );
	return (
		<>
			<ul className="editor-guidelines-changes">
				{ shown.map( ( { id } ) => {
					const located = live.state.open.get( id );
					const excerpt = located && excerptOf( located, true );
					return (
						excerpt && (
							<li key={ id }>
								<Sentence { ...excerpt } />
							</li>
						)
					);
				} ) }
			</ul>
			{ more }
		</>
	);
}

export interface Props {
	findings: OpenFinding[];
	onFix: ( chosen: OpenFinding[] ) => void;
	onClose: () => void;
}

/** Shows what would change, and makes the changes that are left selected as one step of undo. */
export default function FixAllDialog( { findings, onFix, onClose }: Props ) {
	const [ spared, setSpared ] = useState< string[] >( [] );
	const groups = groupsOf( findings );
	const chosen = groups.flatMap( ( { key, items } ) =>
		spared.includes( key ) ? [] : items
	);
	return (
		<Modal
			title={ __( 'Fix all', 'editor-guidelines' ) }
			size="medium"
			onRequestClose={ onClose }
			onKeyDown={ keepUndoLocal }
		>
			<div className="editor-guidelines-stack">
				{ groups.map( ( { key, items } ) => (
					<div key={ key }>
						<CheckboxControl
							label={ `${ items[ 0 ].finding.message } (${ items.length })` }
							checked={ ! spared.includes( key ) }
							onChange={ ( isSelected ) =>
								setSpared(
									isSelected
										? spared.filter(
												( other ) => other !== key
										  )
										: [ ...spared, key ]
								)
							}
						/>
						<Changes items={ items } />
					</div>
				) ) }
				<div className="editor-guidelines-actions is-at-end is-sticky">
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onClose }
					>
						{ __( 'Cancel', 'editor-guidelines' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						accessibleWhenDisabled
						disabled={ ! chosen.length }
						onClick={ () => {
							onFix( chosen );
							onClose();
						} }
					>
						{ sprintf(
							/* translators: %d: A number. */
							_n(
								'Make %d change',
								'Make %d changes',
								chosen.length,
								'editor-guidelines'
							),
							chosen.length
						) }
					</Button>
				</div>
			</div>
		</Modal>
	);
}
