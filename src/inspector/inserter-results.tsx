import { getBlockType } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { doAction } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { Boundary } from '../components/boundary';
import { GuidelineCard } from '../components/guideline-card';
import { Tips } from '../components/tips';
import { matchesSearch } from '../guidelines/search';
import { store } from '../store';

const MIN_SEARCH = 3;
const MAX_RULES = 3;

function find( search: string ): ReactNode {
	const { getEntriesForPost, getTips, isContentBlock } = select( store );

	const matchesBlock = ( name: string ): boolean => {
		const type = getBlockType( name );
		return (
			!! type &&
			matchesSearch( search, type.title, ...( type.keywords ?? [] ) )
		);
	};
	const rules = [ ...getEntriesForPost() ].filter(
		( [ name, { guidelines } ] ) =>
			guidelines && matchesBlock( name ) && isContentBlock( name )
	);
	const tips = getTips().filter(
		( { blocks, keywords = [] } ) =>
			blocks?.some( matchesBlock ) || matchesSearch( search, ...keywords )
	);

	// Any fill takes the place of "No results found", so there must be none when there is nothing to say.
	return search.trim().length < MIN_SEARCH ||
		! ( rules.length + tips.length ) ? null : (
		<Boundary>
			<section
				className="editor-guidelines-section has-divider"
				aria-label={ __( 'Guidelines', 'editor-guidelines' ) }
			>
				{ rules
					.slice( 0, MAX_RULES )
					.map( ( [ name, { guidelines } ] ) => (
						<GuidelineCard
							key={ name }
							label={ getBlockType( name )?.title ?? name }
							text={ guidelines }
						/>
					) ) }
				<Tips tips={ tips } />
			</section>
		</Boundary>
	);
}

/** The rules and tips that match the inserter's search. */
export function results( search: string ): ReactNode {
	// This runs inside the inserter, where no boundary of ours can reach.
	try {
		return find( search );
	} catch ( error ) {
		doAction( 'editor.ErrorBoundary.errorLogged', error );
		return null;
	}
}
