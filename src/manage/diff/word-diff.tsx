import { Button, VisuallyHidden } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { compare, fold } from './compare';
import type { FoldedPart } from './compare';

/** How many parts are drawn at first, and how many more each time that more are asked for. */
const FIRST = 40;
const MORE = 400;

export interface Difference {
	/** Empty for the guideline itself. */
	label: string;
	before: string;
	after: string;
}

function describeFold( kind: FoldedPart[ 'kind' ], length: number ): string {
	return kind === 'same'
		? sprintf(
				/* translators: %s: A number. */
				_n(
					'… %s unchanged character …',
					'… %s unchanged characters …',
					length,
					'editor-guidelines'
				),
				length.toLocaleString()
		  )
		: sprintf(
				/* translators: %s: A number. */
				_n(
					'… %s more character',
					'… %s more characters',
					length,
					'editor-guidelines'
				),
				length.toLocaleString()
		  );
}

function Passage( { kind, head, hidden, tail }: FoldedPart ) {
	const [ isOpen, setOpen ] = useState( false );
	const text = isOpen ? head + hidden : head;
	const Tag = kind === 'added' ? 'ins' : 'del';
	return (
		<>
			{ kind === 'same' ? (
				text
			) : (
				<span>
					<VisuallyHidden as="span">
						{ kind === 'added'
							? __( 'Added:', 'editor-guidelines' )
							: __( 'Removed:', 'editor-guidelines' ) }
					</VisuallyHidden>
					<Tag>{ text }</Tag>
				</span>
			) }
			{ !! hidden && (
				<Button
					variant="link"
					aria-expanded={ isOpen }
					onClick={ () => setOpen( ! isOpen ) }
				>
					{ isOpen
						? __( 'Show less', 'editor-guidelines' )
						: describeFold( kind, hidden.length ) }
				</Button>
			) }
			{ tail }
		</>
	);
}

/** The changes between two texts, with a little of what is around them. */
function WordDiff( { before, after }: Omit< Difference, 'label' > ) {
	const parts = useMemo(
		() => fold( compare( before, after ) ),
		[ before, after ]
	);
	const [ shown, setShown ] = useState( FIRST );
	return (
		<p className="editor-guidelines-diff" dir="auto">
			{ parts.slice( 0, shown ).map( ( part, key ) => (
				<Passage key={ key } { ...part } />
			) ) }
			{ parts.length > FIRST && (
				<Button
					variant="link"
					onClick={ () =>
						setShown( shown < parts.length ? shown + MORE : FIRST )
					}
				>
					{ shown < parts.length
						? __( 'Show more changes', 'editor-guidelines' )
						: __( 'Show fewer changes', 'editor-guidelines' ) }
				</Button>
			) }
		</p>
	);
}

export function FieldDiffs( { differences }: { differences: Difference[] } ) {
	return differences.map( ( { label, ...texts } ) => (
		<div key={ label }>
			{ !! label && <p className="editor-guidelines-help">{ label }</p> }
			<WordDiff { ...texts } />
		</div>
	) );
}
