import { __ } from '@wordpress/i18n';
import { Card } from '../../components/card';
import type { Clash, Side } from '../../store/admin/types';
import { compareEntries } from '../diff/entry-diff';
import { useTitles } from '../use-titles';

interface Props {
	title: string;
	clashes: Clash[];
	side: Side;
	/** Whether the screen does not say which entry they are in. */
	namesEntries: boolean;
}

/** One side of the parts that clash. */
export function ClashSide( { title, clashes, side, namesEntries }: Props ) {
	const titleOf = useTitles();
	const parts = clashes.flatMap( ( clash ) => {
		const [ theirs, mine ] = [ clash.theirs, clash.mine ].map(
			( part ) => part && { guidelines: '', ...part }
		);
		const differences = compareEntries( clash.entry, theirs, mine );
		// A plugin's check may differ in a field that has no words.
		const raw = {
			label: '',
			before: JSON.stringify( clash.theirs ),
			after: JSON.stringify( clash.mine ),
		};
		return ( differences.length ? differences : [ raw ] ).map(
			( { label, before, after } ) => ( {
				label: [ namesEntries && titleOf( clash.entry ), label ]
					.filter( Boolean )
					.join( ' · ' ),
				text: side === 'mine' ? after : before,
			} )
		);
	} );
	// One passage can clash both with what is published and with the draft.
	const distinct = new Map(
		parts.map( ( part ) => [ JSON.stringify( part ), part ] )
	);

	return (
		distinct.size > 0 && (
			<Card heading={ title } role="group" aria-label={ title }>
				{ [ ...distinct ].map( ( [ key, { label, text } ] ) => (
					<p
						key={ key }
						className="editor-guidelines-diff"
						dir="auto"
					>
						{ !! label && <strong>{ `${ label }\n` }</strong> }
						{ text || __( '(nothing)', 'editor-guidelines' ) }
					</p>
				) ) }
			</Card>
		)
	);
}
