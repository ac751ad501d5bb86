import { speak } from '@wordpress/a11y';
import { Button, Popover } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useRegistry, useSelect } from '@wordpress/data';
import {
	useEffect,
	useLayoutEffect,
	useMemo,
	useRef,
} from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight, closeSmall } from '@wordpress/icons';
import type { KeyboardEvent } from 'react';
import { excerptOf } from '../../checks/excerpt';
import { LevelLabel, levelLabels } from '../../components/level';
import { store } from '../../store';
import type { OpenFinding } from '../../store/types';
import { canvasDocument, isInCanvas } from '../canvas';
import { caretAfter } from '../caret';
import type { Caret } from '../caret';
import { live } from '../run/live';
import type { OpenCard } from '../run/state';
import { CardAnchor } from './card-anchor';
import { CardLinks } from './card-links';
import { EditPattern } from './edit-pattern';
import { FixButtons, IgnoreButton } from './finding-buttons';
import type { Act } from './finding-buttons';
import { placeOf } from './finding-summary';
import { closeCard, setCard } from './open-card';
import { isBlockSetting } from './post-controls';
import { dropRepeatedPress } from './press-once';
import { returnToText, reveal, showCard } from './reveal';
import { inTurn, move } from './step';
import './word-card.scss';

export interface Props {
	open: OpenCard;
}

function spoken( { id, finding }: OpenFinding, count: string ): string {
	const located = live.state.open.get( id );
	const {
		before = '',
		text = '',
		after = '',
	} = ( located && excerptOf( located ) ) ?? {};
	return [
		count,
		levelLabels()[ finding.level ],
		finding.text || placeOf( finding ),
		finding.message,
		( before || after ) && before + text + after,
	]
		.filter( Boolean )
		.map( ( part ) => part.replace( /(?<![.!?…])$/, '.' ) )
		.join( ' ' );
}

/** What is wrong with some words, and what can be done about it, beside them. */
export function WordCard( { open }: Props ) {
	const registry = useRegistry();
	const ref = useRef< HTMLDivElement >( null );
	// After the words of the last finding that had any.
	const lastShown = useRef< Caret >();
	// While its fix is being checked, the finding is gone and the next is not yet known.
	const isActing = useRef( false );
	// How often Enter was pressed meanwhile. Each press is for the next finding.
	const typedAhead = useRef( 0 );
	const messageId = useInstanceId( WordCard, 'editor-guidelines-card' );
	const all = useSelect(
		( select ) => select( store ).getOpenFindings(),
		[]
	);

	const findings = useMemo( inTurn, [ all ] );
	const place = findings.findIndex( ( { id } ) => id === open.id );
	const item = findings[ place ] as OpenFinding | undefined;

	const anchor = useMemo( () => new CardAnchor( open.id ), [ open ] );
	const hasFocus = open.by === 'keyboard';
	const count = sprintf(
		/* translators: 1: The number of a finding. 2: How many there are. */
		__( '%1$d of %2$d', 'editor-guidelines' ),
		place + 1,
		findings.length
	);
	const done = findings.length
		? __( 'This finding is gone.', 'editor-guidelines' )
		: __( 'No findings are left.', 'editor-guidelines' );

	useLayoutEffect( () => {
		if ( isActing.current ) {
			return;
		}
		const located = live.state.open.get( open.id ?? '' );
		if ( located && ! located.finding.pattern ) {
			lastShown.current = caretAfter( located ) ?? lastShown.current;
		}
		// Enter must never ignore a finding, or change a quotation, unasked.
		const first = ( selector: string ) =>
			ref.current?.querySelector< HTMLElement >( selector );
		if ( hasFocus ) {
			const button =
				( ! item?.finding.quoted &&
					first( '.editor-guidelines-finding__fix' ) ) ||
				first( '[data-moves-on]' );
			button?.focus( { preventScroll: true } );
			if ( typedAhead.current ) {
				typedAhead.current--;
				window.queueMicrotask( () => button?.click() );
			}
		}
		if ( open.by !== 'hover' ) {
			speak(
				`${ open.result ?? '' } ${
					item ? spoken( item, count ) : done
				}`.trim()
			);
		}
		// eslint-disable-next-line react-hooks/exhaustive-deps -- Once for each opening.
	}, [ open, ! item ] );

	useEffect( () => {
		const canvas = canvasDocument();
		const scroll = (): void => {
			anchor.isHeld = false;
			if ( ! hasFocus && anchor.isOutOfView ) {
				closeCard();
			}
		};
		canvas.addEventListener( 'scroll', scroll );
		return () => {
			canvas.removeEventListener( 'scroll', scroll );
			anchor.release();
		};
	}, [ anchor, hasFocus ] );

	const act: Act = async ( _, action ) => {
		dropRepeatedPress();
		if ( ! hasFocus ) {
			action();
			closeCard();
			return;
		}
		if ( isActing.current ) {
			return;
		}
		isActing.current = true;
		const result = await action().finally(
			() => ( isActing.current = false )
		);
		if ( result === undefined || live.state.card !== open ) {
			typedAhead.current = 0;
			return;
		}
		// Those before it may have gone too, and those after it may have new IDs.
		const left = inTurn();
		const later = findings.length - place - 1;
		const stayed = findings
			.slice( 0, place )
			.filter( ( { id } ) => live.state.open.has( id ) ).length;
		const next =
			left[ Math.max( stayed, left.length - later ) ] ?? left[ 0 ];
		if ( next ) {
			showCard( registry, next, { by: 'keyboard', result } );
		} else {
			setCard( { by: 'keyboard', result } );
		}
	};

	function close(): void {
		if ( hasFocus ) {
			dropRepeatedPress();
			returnToText( registry, item, lastShown.current );
		}
		closeCard();
	}

	function onKeyDown( event: KeyboardEvent ): void {
		if ( event.key === 'Enter' && isActing.current ) {
			event.preventDefault();
			typedAhead.current++;
		}
		// A dialog that the card has opened is inside it, for React.
		if (
			event.key === 'Escape' &&
			ref.current?.contains( event.target as Node )
		) {
			event.preventDefault();
			event.stopPropagation();
			close();
		}
	}

	const how = hasFocus ? 'keyboard' : 'click';
	return (
		<Popover
			anchor={ anchor as never }
			placement="bottom-start"
			offset={ 6 }
			shift
			resize={ false }
			animate={ false }
			focusOnMount={ false }
			constrainTabbing
			onFocusOutside={ () => {} }
		>
			{ /* eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- They only keep the focus where it belongs. */ }
			<div
				ref={ ref }
				className="editor-guidelines-word-card"
				role="dialog"
				aria-label={ __( 'Finding', 'editor-guidelines' ) }
				aria-describedby={ messageId }
				onKeyDown={ onKeyDown }
				// The caret stays in the text, and with it the link's popover and a phone's keyboard.
				onMouseDown={ ( event ) =>
					ref.current?.contains( event.target as Node ) &&
					event.preventDefault()
				}
				onPointerEnter={ ( { pointerType } ) =>
					( anchor.isHeld = pointerType === 'mouse' )
				}
				onPointerLeave={ () => ( anchor.isHeld = false ) }
			>
				{ item ? (
					<>
						<div className="editor-guidelines-word-card__header">
							<LevelLabel level={ item.finding.level } />
							<span className="editor-guidelines-word-card__count">
								{ count }
							</span>
							<Button
								size="small"
								icon={ isRTL() ? chevronRight : chevronLeft }
								label={ __(
									'Previous finding',
									'editor-guidelines'
								) }
								showTooltip={ ! hasFocus }
								onClick={ () => move( registry, -1, how ) }
							/>
							<Button
								size="small"
								icon={ isRTL() ? chevronLeft : chevronRight }
								label={ __(
									'Next finding',
									'editor-guidelines'
								) }
								showTooltip={ ! hasFocus }
								onClick={ () => move( registry, 1, how ) }
								data-moves-on
							/>
							<Button
								size="small"
								icon={ closeSmall }
								label={ __( 'Close', 'editor-guidelines' ) }
								showTooltip={ ! hasFocus }
								onClick={ close }
							/>
						</div>
						<p id={ messageId } dir="auto">
							{ ( ! isInCanvas( item ) ||
								item.finding.pattern ) && (
								<strong>{ placeOf( item.finding ) } </strong>
							) }
							{ item.finding.message }
							{ item.finding.quoted &&
								` ${ __(
									'This is in a quotation.',
									'editor-guidelines'
								) }` }
						</p>
						<div className="editor-guidelines-actions">
							<FixButtons
								item={ item }
								act={ act }
								variant="primary"
							/>
							{ item.finding.pattern && (
								<EditPattern finding={ item.finding } />
							) }
							{ ( ! isInCanvas( item ) ||
								isBlockSetting( item.finding ) ) && (
								<Button
									size="small"
									variant="secondary"
									onClick={ () => reveal( registry, item ) }
								>
									{ __( 'Go to it', 'editor-guidelines' ) }
								</Button>
							) }
						</div>
						<div className="editor-guidelines-actions">
							{ isInCanvas( item ) && (
								<IgnoreButton
									item={ item }
									act={ act }
									where="here"
								/>
							) }
							<IgnoreButton
								item={ item }
								act={ act }
								where="post"
							/>
						</div>
						<CardLinks item={ item } />
					</>
				) : (
					<div className="editor-guidelines-actions is-spread">
						<p id={ messageId }>{ done }</p>
						<Button
							size="small"
							variant="secondary"
							onClick={ close }
							data-moves-on
						>
							{ __( 'Back to the text', 'editor-guidelines' ) }
						</Button>
					</div>
				) }
			</div>
		</Popover>
	);
}
