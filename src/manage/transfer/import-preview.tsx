import { RadioControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Loading } from '../../components/loading';
import { additions, candidateOf, excepting } from '../../guidelines/additions';
import { mayNeedEncoding } from '../../guidelines/file-kind';
import { decide, withSpared } from '../../guidelines/import-plan';
import type { Decision } from '../../guidelines/import-plan';
import { store } from '../../store';
import { adminStore } from '../../store/admin';
import { useLoaded } from '../../store/admin/hooks';
import type { Import } from '../../store/admin/types';
import { announce } from '../announce';
import { faultOf } from '../checks/fault';
import { TryMany } from '../checks/trial/try-many';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { explain } from '../explain';
import { useRequest } from '../use-request';
import { ChangeGroup, Summary, groupChanges } from './changes';
import { EncodingField } from './encoding-field';
import { GUTENBERG } from './offers';
import { Proposals } from './proposals';
import { Warnings } from './warnings';

function ModeField( { mode }: { mode: string } ) {
	const { previewImport } = useDispatch( adminStore );
	return (
		<RadioControl
			label={ __( 'Your current guidelines', 'editor-guidelines' ) }
			selected={ mode }
			options={ [
				{
					value: 'merge',
					label: __( 'Add to them', 'editor-guidelines' ),
					description: __(
						'Where both have a text, the imported one takes its place.',
						'editor-guidelines'
					),
				},
				{
					value: 'replace',
					label: __( 'Replace them', 'editor-guidelines' ),
					description: __(
						'A term list replaces only the terms.',
						'editor-guidelines'
					),
				},
			] }
			onChange={ ( chosen ) => previewImport( { mode: chosen } ) }
		/>
	);
}

/** Names a check that was left half edited, which may by now be on another page. */
function firstFault( decisions: Decision[] ): string | undefined {
	const faulty = decisions.find(
		( { isSelected, check } ) => isSelected && faultOf( check )
	);
	return (
		faulty &&
		sprintf(
			/* translators: 1: A line of a style guide. 2: What is missing. */
			__(
				'Finish or deselect the check for “%1$s”. %2$s',
				'editor-guidelines'
			),
			[ ...faulty.line ].slice( 0, 80 ).join( '' ),
			faultOf( faulty.check ) ?? ''
		)
	);
}

export function ImportPreview( {
	source,
	mode,
	encoding,
	choices,
	spared,
	prepared,
	preview,
	error,
	onCancel,
}: Import & { onCancel: () => void } ) {
	const confirming = useRequest();
	const { confirmImport, chooseProposals, spareInImport } =
		useDispatch( adminStore );
	const { closeScreen, endGutenbergOffer } = useDispatch( store );
	const changes = useMemo(
		() => withSpared( preview?.changes ?? [], spared ),
		[ preview, spared ]
	);
	const groups = useMemo( () => groupChanges( changes ), [ changes ] );
	const decisions = useMemo(
		() => decide( preview?.proposals ?? [], choices ),
		[ preview, choices ]
	);
	const { saved } = useLoaded();
	const candidates = useMemo( () => {
		const entryOf = ( id: string ) =>
			changes.find( ( change ) => change.id === id )?.after ??
			saved.get( id );
		return [
			...changes.flatMap( ( { id, before, after } ) =>
				additions( id, before, after )
			),
			...decisions
				.filter(
					( { isSelected, check } ) => isSelected && ! check.off
				)
				.map( ( { entry, check, key } ) => ( {
					...candidateOf( entry, check, entryOf( entry ) ),
					key,
				} ) ),
		];
	}, [ changes, decisions, saved ] );
	const fault = firstFault( decisions );
	const hasEffect =
		groups.length > 0 || decisions.some( ( { isSelected } ) => isSelected );
	const hasEncoding =
		typeof source !== 'string' &&
		! source.isPasted &&
		source.files.some( ( { path } ) => mayNeedEncoding( path ) );

	async function confirm(): Promise< void > {
		await confirmImport();
		if ( source === GUTENBERG ) {
			endGutenbergOffer();
		}
		announce(
			__( 'Imported. You can undo this in History.', 'editor-guidelines' )
		);
		closeScreen();
	}

	return (
		<>
			<div className="editor-guidelines-section">
				{ /* A file that could not be read has no mode to choose. */ }
				{ ( prepared || ! error ) && <ModeField mode={ mode } /> }
				<ErrorNotice message={ error && explain( error ) } />
				{ preview && (
					<Summary groups={ groups } proposed={ decisions.length } />
				) }
				<Warnings
					warnings={ [
						...( prepared?.warnings ?? [] ),
						...( preview?.warnings ?? [] ),
					] }
				/>
				{ hasEncoding && (
					<EncodingField
						value={ encoding }
						isInDoubt={
							!! prepared?.isEncodingGuessed ||
							preview?.encoding === 'windows-1252' ||
							error?.data?.encoding !== undefined
						}
					/>
				) }
				{ ! preview && ! error && <Loading /> }
				<TryMany
					candidates={ candidates }
					onExcept={ ( tried, phrase ) =>
						'key' in tried
							? chooseProposals( [ tried.key ], {
									check: excepting( tried.check, phrase ),
							  } )
							: spareInImport( tried.entry, tried.index, phrase )
					}
				/>
			</div>
			{ preview && decisions.length > 0 && (
				<Proposals preview={ preview } decisions={ decisions } />
			) }
			{ groups.map( ( group ) => (
				<ChangeGroup key={ group.effect } { ...group } />
			) ) }
			<div className="editor-guidelines-section has-divider is-sticky">
				<ErrorNotice message={ fault ?? confirming.error } />
				<div className="editor-guidelines-actions">
					<ActionButton
						variant="primary"
						isBusy={ confirming.isBusy }
						disabled={ ! hasEffect || !! fault }
						onClick={ () => confirming.run( confirm ) }
					>
						{ __( 'Import and publish', 'editor-guidelines' ) }
					</ActionButton>
					<ActionButton
						variant="tertiary"
						disabled={ confirming.isBusy }
						onClick={ onCancel }
					>
						{ __( 'Cancel', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			</div>
		</>
	);
}
