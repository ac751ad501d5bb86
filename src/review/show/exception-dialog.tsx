import { Button, Modal, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { keepUndoLocal } from '../../components/keep-undo-local';
import { LIMITS } from '../../guidelines/limits';
import { announce } from '../../manage/announce';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { useRequest } from '../../manage/use-request';
import { addException } from '../../store/admin/exceptions';
import type { Check } from '../../guidelines/types';

export interface Props {
	/** The check as it is now. It is asked for again after a conflict. */
	checkOf: () => Promise< Check | undefined >;
	phrase: string;
	onClose: () => void;
}

export default function ExceptionDialog( { checkOf, phrase, onClose }: Props ) {
	const [ text, setText ] = useState( phrase );
	const { isBusy, error, run } = useRequest();

	async function save(): Promise< void > {
		const check = await checkOf();
		if ( check ) {
			await addException( check, text.trim() );
			announce( __( 'Exception added.', 'editor-guidelines' ) );
		}
		onClose();
	}

	return (
		<Modal
			title={ __( 'Add an exception', 'editor-guidelines' ) }
			size="small"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
			onKeyDown={ keepUndoLocal }
		>
			<form
				className="editor-guidelines-stack"
				onSubmit={ ( event ) => {
					event.preventDefault();
					if ( text.trim() && ! isBusy ) {
						run( save );
					}
				} }
			>
				<TextControl
					__next40pxDefaultSize
					dir="auto"
					label={ __( 'Name or phrase', 'editor-guidelines' ) }
					help={ __(
						'This check will find nothing inside it, in any post.',
						'editor-guidelines'
					) }
					maxLength={ LIMITS.label }
					value={ text }
					onChange={ setText }
				/>
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions is-at-end">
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
						type="submit"
						isBusy={ isBusy }
						accessibleWhenDisabled
						disabled={ ! text.trim() }
					>
						{ __( 'Add and publish', 'editor-guidelines' ) }
					</Button>
				</div>
			</form>
		</Modal>
	);
}
