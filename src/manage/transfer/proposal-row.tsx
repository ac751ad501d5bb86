import { Button, CheckboxControl } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { describeCheck } from '../../checks/descriptions';
import { GuidelineText } from '../../components/guideline-text';
import { levelLabels } from '../../components/level';
import type { Choice, Decision } from '../../guidelines/import-plan';
import type { Check } from '../../guidelines/types';
import { labelOf } from '../checks/catalog';
import { CheckForm } from '../checks/check-form';
import { faultOf } from '../checks/fault';

interface Props {
	decision: Decision;
	/** The name of the entry that would get the check. */
	title: string;
	onChoose: ( choice: Choice ) => void;
}

/** A proposed check, beside the line of the guide that states it. */
export function ProposalRow( { decision, title, onChoose }: Props ) {
	const { entry, check, line, heading, doubtful, isSelected } = decision;
	const [ isOpen, setOpen ] = useState( false );
	const toggle = useRef< HTMLButtonElement >( null );
	const remark = [
		faultOf( check ),
		check.level !== 'suggestion' &&
			levelLabels()[ check.level ?? 'warning' ],
		doubtful &&
			__(
				'This may flag words that are right, so it starts unselected.',
				'editor-guidelines'
			),
	].find( Boolean );
	const label = describeCheck( entry, check ) || labelOf( check );

	function edit( edited?: Check ): void {
		if (
			edited &&
			( edited.terms as unknown[] | undefined )?.length !== 0
		) {
			onChoose( { check: edited, isSelected: true } );
		} else {
			onChoose( { isSelected: false } );
			setOpen( false );
			toggle.current?.focus();
		}
	}

	return (
		<li className="editor-guidelines-proposal">
			<div className="editor-guidelines-proposal__check">
				<CheckboxControl
					label={ label }
					help={ remark }
					checked={ isSelected }
					onChange={ ( isOn ) => onChoose( { isSelected: isOn } ) }
				/>
			</div>
			<Button
				ref={ toggle }
				className="editor-guidelines-proposal__edit"
				variant="link"
				aria-expanded={ isOpen }
				aria-label={ sprintf(
					/* translators: %s: What a check asks for. */
					__( 'Edit: %s', 'editor-guidelines' ),
					label
				) }
				onClick={ () => setOpen( ! isOpen ) }
			>
				{ __( 'Edit', 'editor-guidelines' ) }
			</Button>
			<div className="editor-guidelines-proposal__source">
				<blockquote>
					<GuidelineText text={ line } />
				</blockquote>
				<p className="editor-guidelines-help" dir="auto">
					{ [ ...new Set( [ title, heading ] ) ]
						.filter( Boolean )
						.join( ' › ' ) }
				</p>
			</div>
			{ isOpen && (
				<div className="editor-guidelines-proposal__form">
					<CheckForm id={ entry } check={ check } onChange={ edit } />
				</div>
			) }
		</li>
	);
}
