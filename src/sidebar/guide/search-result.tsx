import { memo } from '@wordpress/element';
import { matchingLines } from '../../guidelines/guide-search';
import type { Result } from '../../guidelines/guide-search';
import { marked } from './marked';
import { SectionLink } from './section-link';
import { TermAdvice } from './term-advice';
import { routeTo } from './use-guide';

export const SearchResult = memo( function ( {
	result,
	search,
}: {
	result: Result;
	search: string;
} ) {
	if ( 'term' in result ) {
		return <TermAdvice term={ result.term } search={ search } />;
	}
	const { chapter, section, place } = result;
	return (
		<>
			<h3>
				<SectionLink route={ routeTo( chapter, place, search ) }>
					{ marked( section.heading || chapter.label, search ) }
				</SectionLink>
			</h3>
			{ !! section.heading && (
				<p className="editor-guidelines-hint" dir="auto">
					{ marked( chapter.label, search ) }
				</p>
			) }
			{ matchingLines( section, search ).map( ( line, key ) => (
				<p key={ key } dir="auto">
					{ marked( line, search ) }
				</p>
			) ) }
		</>
	);
} );
