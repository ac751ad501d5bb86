/** Which entries and checks hold in the sections that the open post is in, saved or not. */
import {
	holds,
	limitOf,
	limitedIn,
	without,
} from '../guidelines/section-limits';
import type { Limited } from '../guidelines/section-limits';
import type { Entries } from '../guidelines/types';
import { currentPostType } from './block-types';
import type { Select } from './block-types';
import type { PostTerm, State } from './types';

interface Narrowing {
	limited: Limited[];
	taxonomies: string[];
	/** The post's slugs when last asked, and which limits held for them. */
	filed?: string;
	held?: string;
	entries: Entries;
}

const VIEW = { context: 'view' };
const narrowings = new WeakMap< Entries, Narrowing >();

/** The slugs of the post's terms, and of all that are above them. */
function slugsIn(
	select: Select,
	{ taxonomies }: State[ 'site' ],
	name: string,
	postType: string
): string[] {
	const taxonomy = taxonomies[ name ];
	if ( ! taxonomy?.postTypes?.includes( postType ) ) {
		return [];
	}
	const chosen: number[] = taxonomy.field
		? select( 'core/editor' ).getEditedPostAttribute( taxonomy.field ) ?? []
		: taxonomy.saved;
	// Saving gives a post that has no term the default one, though a default category is for posts alone.
	const isDefault =
		! chosen.length && ( name !== 'category' || postType === 'post' );
	const ids = new Set( isDefault ? [ taxonomy.default ] : chosen );
	const slugs = [];
	for ( const id of ids ) {
		// The page came with those that mattered then. This one may be newer, or newly named.
		const term: PostTerm | undefined =
			taxonomy.terms.find( ( known ) => known.id === id ) ??
			( id && taxonomy.field
				? select( 'core' ).getEntityRecord( 'taxonomy', name, id, VIEW )
				: undefined );
		if ( term ) {
			slugs.push( term.slug );
			ids.add( term.parent ?? 0 );
		}
	}
	return slugs;
}

/** The answer is the same object until other limits hold, so that no other change of terms has the post checked anew. */
export function entriesForPost(
	select: Select,
	site: State[ 'site' ],
	entries: Entries
): Entries {
	let known = narrowings.get( entries );
	if ( ! known ) {
		const limited = limitedIn( entries );
		const names = limited
			.flatMap( ( one ) =>
				[ one.only_in, one.not_in ].flatMap( limitOf )
			)
			.map( ( [ name ] ) => name );
		known = { limited, taxonomies: [ ...new Set( names ) ], entries };
		narrowings.set( entries, known );
	}
	const postType = known.limited.length && currentPostType( select );
	if ( ! postType ) {
		return entries;
	}
	const filed = Object.fromEntries(
		known.taxonomies.map( ( name ) => [
			name,
			slugsIn( select, site, name, postType ),
		] )
	);
	const key = JSON.stringify( filed );
	if ( key !== known.filed ) {
		const held = known.limited.map( ( one ) => holds( one, filed ) );
		known.filed = key;
		if ( held.join() !== known.held ) {
			known.held = held.join();
			known.entries = without(
				entries,
				known.limited.filter( ( _, place ) => ! held[ place ] )
			);
		}
	}
	return known.entries;
}
