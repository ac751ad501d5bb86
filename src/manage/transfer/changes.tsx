import { Notice } from '@wordpress/components';
import { memo, useMemo } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { GuidelineText } from '../../components/guideline-text';
import { isBlockId } from '../../guidelines/entries';
import { effectOf } from '../../guidelines/import-plan';
import type { Change, Effect } from '../../guidelines/import-plan';
import type { Entry } from '../../guidelines/types';
import { summarize } from '../checks/catalog';
import { Disclosure } from '../controls/disclosure';
import { Pager, usePage } from '../controls/pager';
import { Differences, EntryDiff } from '../diff/entry-diff';
import { useTitles } from '../use-titles';

const PAGE = 20;
/** How many entries the summary names for each effect. */
const NAMED = 5;

interface Group {
	effect: Effect;
	heading: string;
	changes: Change[];
}

/** What would be lost comes first. */
export function groupChanges( changes: Change[] ): Group[] {
	const effects = changes.map( effectOf );
	const headings: Array< [ Effect, string ] > = [
		[ 'overwritten', __( 'Overwritten', 'editor-guidelines' ) ],
		[ 'removed', __( 'Removed', 'editor-guidelines' ) ],
		[ 'extended', __( 'Added to', 'editor-guidelines' ) ],
		[ 'added', __( 'New', 'editor-guidelines' ) ],
	];
	return headings.flatMap( ( [ effect, heading ] ) => {
		const own = changes.filter(
			( _, index ) => effects[ index ] === effect
		);
		return own.length
			? {
					effect,
					heading: `${ heading } (${ own.length })`,
					changes: own,
			  }
			: [];
	} );
}

export function Summary( {
	groups,
	proposed,
}: {
	groups: Group[];
	proposed: number;
} ) {
	const titleOf = useTitles();
	const count = groups.flatMap( ( { changes } ) => changes ).length;
	const isLossy = groups.some(
		( { effect } ) => effect === 'overwritten' || effect === 'removed'
	);
	const total =
		[
			count > 0 &&
				sprintf(
					/* translators: %d: A number. */
					_n(
						'%d entry will change.',
						'%d entries will change.',
						count,
						'editor-guidelines'
					),
					count
				),
			count > 0 &&
				! isLossy &&
				__( 'Nothing is overwritten or removed.', 'editor-guidelines' ),
			proposed > 0 &&
				sprintf(
					/* translators: %d: A number. */
					_n(
						'%d check is proposed.',
						'%d checks are proposed.',
						proposed,
						'editor-guidelines'
					),
					proposed
				),
		]
			.filter( Boolean )
			.join( ' ' ) || __( 'Nothing would change.', 'editor-guidelines' );
	return (
		<Notice status="info" isDismissible={ false } spokenMessage={ total }>
			<ul className="editor-guidelines-lines">
				<li>{ total }</li>
				{ groups.map( ( { effect, heading, changes } ) => (
					<li key={ effect }>
						<strong>{ heading }</strong>{ ' ' }
						{ changes
							.slice( 0, NAMED )
							.map( ( { id, before, after } ) =>
								titleOf( id, before ?? after )
							)
							.join( ' · ' ) }
						{ changes.length > NAMED && ' …' }
					</li>
				) ) }
			</ul>
		</Notice>
	);
}

/** A row that unfolds to the text as authors will see it. */
function NewEntry( {
	id,
	title,
	entry,
}: {
	id: string;
	title: string;
	entry: Entry;
} ) {
	const { guidelines, checks = [], label } = entry;
	const [ blank, rest ] = useMemo(
		() => [
			{ guidelines: '', label },
			{ ...entry, guidelines: '' },
		],
		[ entry, label ]
	);
	const facts = [
		isBlockId( id )
			? __( 'Block rule', 'editor-guidelines' )
			: __( 'Guideline category', 'editor-guidelines' ),
		!! guidelines &&
			sprintf(
				/* translators: %s: A number. */
				_n(
					'%s character',
					'%s characters',
					guidelines.length,
					'editor-guidelines'
				),
				guidelines.length.toLocaleString()
			),
		...checks.map( ( check ) => summarize( id, check ) ),
	];
	return (
		<Disclosure
			title={ title }
			lines={ [ facts.filter( Boolean ).join( ' · ' ) ] }
			initialOpen={ ! guidelines }
		>
			<div className="editor-guidelines-stack">
				{ !! guidelines && <GuidelineText text={ guidelines } /> }
				<Differences id={ id } before={ blank } after={ rest } />
			</div>
		</Disclosure>
	);
}

export const ChangeGroup = memo( ( { effect, heading, changes }: Group ) => {
	const titleOf = useTitles();
	const { shown, pager } = usePage( changes, PAGE );
	return (
		<section
			className="editor-guidelines-section has-divider"
			aria-label={ heading }
		>
			<h3 className="editor-guidelines-heading">{ heading }</h3>
			{ effect === 'added' ? (
				<ul className="editor-guidelines-rows">
					{ shown.map(
						( { id, after } ) =>
							after && (
								<NewEntry
									key={ id }
									id={ id }
									title={ titleOf( id, after ) }
									entry={ after }
								/>
							)
					) }
				</ul>
			) : (
				shown.map( ( { id, before, after } ) => (
					<EntryDiff
						key={ id }
						id={ id }
						title={ titleOf( id, after ?? before ) }
						before={ before }
						after={ after }
					/>
				) )
			) }
			<Pager { ...pager } />
		</section>
	);
} );
