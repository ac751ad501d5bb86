import type { Level } from '../../../types';
import { LEVELS } from '../../checks/order';
import type { AuditedPost } from '../../store/admin/audit';

export interface RuleGroup {
	entry: string;
	index: number;
	type: string;
	level: Level;
	count: number;
	/** Each with only its findings of this rule. */
	posts: AuditedPost[];
}

/** The most serious first, and then the most frequent. */
export function groupByRule( posts: AuditedPost[] ): RuleGroup[] {
	const groups = new Map< string, RuleGroup >();
	for ( const post of posts ) {
		for ( const finding of post.findings ) {
			const { entry, index, check: type, level } = finding;
			const group = groups.get( `${ entry }#${ index }` ) ?? {
				entry,
				index,
				type,
				level,
				count: 0,
				posts: [],
			};
			groups.set( `${ entry }#${ index }`, group );
			if ( group.posts.at( -1 )?.id !== post.id ) {
				group.posts.push( { ...post, findings: [] } );
			}
			group.posts.at( -1 )?.findings.push( finding );
			group.count++;
		}
	}
	return [ ...groups.values() ].sort(
		( a, b ) =>
			LEVELS.indexOf( b.level ) - LEVELS.indexOf( a.level ) ||
			b.count - a.count
	);
}
