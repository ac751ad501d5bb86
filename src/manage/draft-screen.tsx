import { Button, Notice, ToggleControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { additions } from '../guidelines/additions';
import { saysSomething } from '../guidelines/entries';
import { LIMITS } from '../guidelines/limits';
import { store } from '../store';
import { adminStore } from '../store/admin';
import { useLoaded } from '../store/admin/hooks';
import { useSite } from '../store/use-site';
import { TryMany } from './checks/trial/try-many';
import { ActionButton } from './controls/action-button';
import { Confirm } from './controls/confirm';
import { ErrorNotice } from './controls/error-notice';
import { LimitedText } from './controls/limited-text';
import { Screen } from './controls/screen';
import { EntryDiff } from './diff/entry-diff';
import { announce } from './announce';
import { useRequest } from './use-request';
import { useTitles } from './use-titles';

export function DraftScreen() {
	const { saved, drafted, changes, clashes, status } = useLoaded();
	const { hasPost } = useSite();
	const isPreviewing = useSelect(
		( select ) => select( store ).isPreviewing(),
		[]
	);
	const { publishDraft, discardDraft, draftException, setTyped } =
		useDispatch( adminStore );
	const { closeScreen, setPreview } = useDispatch( store );
	const { isBusy, error, run } = useRequest();
	const note = useSelect(
		( select ) => select( adminStore ).getTyped().note,
		[]
	);
	const [ discarding, setDiscarding ] = useState< string[] >();
	const titleOf = useTitles();

	const isLive = status === 'publish';
	const ids = isLive
		? changes
		: [ ...drafted ]
				.filter( ( [ , entry ] ) => saysSomething( entry ) )
				.map( ( [ id ] ) => id );

	const candidates = useMemo(
		() =>
			[ ...drafted ].flatMap( ( [ id, entry ] ) =>
				additions( id, isLive ? saved.get( id ) : null, entry )
			),
		[ drafted, saved, isLive ]
	);

	async function publish(): Promise< void > {
		await publishDraft( note );
		setTyped( { note: '' } );
		announce( __( 'Draft published.', 'editor-guidelines' ) );
		closeScreen();
	}
	async function discard( entries: string[] ): Promise< void > {
		await discardDraft( entries === changes ? undefined : entries );
		announce( __( 'Discarded.', 'editor-guidelines' ) );
		if ( entries.length === changes.length ) {
			setTyped( { note: '' } );
			closeScreen();
		}
	}

	return (
		<Screen title={ __( 'Draft', 'editor-guidelines' ) }>
			<div className="editor-guidelines-section">
				{ hasPost && (
					<ToggleControl
						label={ __(
							'Preview in my editor',
							'editor-guidelines'
						) }
						help={ __(
							'Everyone else still sees the published guidelines.',
							'editor-guidelines'
						) }
						checked={ isPreviewing }
						onChange={ ( isOn ) =>
							setPreview( isOn ? drafted : null )
						}
					/>
				) }
				{ ids.map( ( id ) => (
					<EntryDiff
						key={ id }
						id={ id }
						title={ titleOf( id ) }
						before={ isLive ? saved.get( id ) : null }
						after={ drafted.get( id ) }
						action={
							changes.includes( id ) && (
								<Button
									variant="link"
									onClick={ () => setDiscarding( [ id ] ) }
								>
									{ __( 'Discard', 'editor-guidelines' ) }
								</Button>
							)
						}
					>
						{ clashes.some( ( { entry } ) => entry === id ) && (
							<Notice status="warning" isDismissible={ false }>
								{ __(
									'Someone published a change to the same part after it was drafted. The draft will replace it, as shown here.',
									'editor-guidelines'
								) }
							</Notice>
						) }
					</EntryDiff>
				) ) }
				<TryMany
					candidates={ candidates }
					onExcept={ ( { entry, index }, phrase ) =>
						draftException( entry, index, phrase )
					}
				/>
			</div>
			<div className="editor-guidelines-section has-divider">
				<LimitedText
					label={ __( 'Note (optional)', 'editor-guidelines' ) }
					help={ __( 'Shown in History.', 'editor-guidelines' ) }
					value={ note }
					limit={ LIMITS.note }
					onChange={ ( text ) => setTyped( { note: text } ) }
				/>
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions">
					<ActionButton
						variant="primary"
						isBusy={ isBusy }
						onClick={ () => run( publish ) }
					>
						{ __( 'Publish draft', 'editor-guidelines' ) }
					</ActionButton>
					{ changes.length > 0 && (
						<ActionButton
							variant="tertiary"
							isDestructive
							onClick={ () => setDiscarding( changes ) }
						>
							{ __( 'Discard draft', 'editor-guidelines' ) }
						</ActionButton>
					) }
				</div>
			</div>
			{ discarding && (
				<Confirm
					title={ __(
						'Discard drafted changes?',
						'editor-guidelines'
					) }
					text={ __(
						'They were never published, so they are not in History and cannot be brought back.',
						'editor-guidelines'
					) }
					isDestructive
					label={ __( 'Discard', 'editor-guidelines' ) }
					action={ () => discard( discarding ) }
					onClose={ () => setDiscarding( undefined ) }
				/>
			) }
		</Screen>
	);
}
