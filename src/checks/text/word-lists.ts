/** The large lists of words in ../lists, each downloaded when a check first asks for it. Mirrors WordLists.php. */

/** In milliseconds, after a failed download. */
const RETRY = 5000;

const SOURCES = {
	english: () =>
		import( /* webpackChunkName: "list-english" */ '../lists/english.cjs' ),
	forms: () =>
		import( /* webpackChunkName: "list-forms" */ '../lists/forms.cjs' ),
};

type Name = keyof typeof SOURCES;
type Lists = {
	[ N in Name ]?: Awaited<
		ReturnType< ( typeof SOURCES )[ N ] >
	>[ 'default' ];
};

let lists: Lists = {};
const requested = new Set< Name >();
const downloads = new Set< Promise< void > >();
const listeners = new Set< () => void >();

async function load( name: Name ): Promise< void > {
	const { default: list } = await SOURCES[ name ]();
	lists = { ...lists, [ name ]: list };
	listeners.forEach( ( listener ) => listener() );
}

function request( name: Name ): void {
	const download = load( name )
		.catch( () => void setTimeout( request, RETRY, name ) )
		.finally( () => downloads.delete( download ) );
	downloads.add( download );
}

/** Settles when the lists that are on their way have come, or failed to. Undefined if there are none. */
export const pendingLists = (): Promise< unknown > | undefined =>
	downloads.size ? Promise.all( downloads ) : undefined;

/** None until it has come. Whatever was worked out without it is outdated when `loadedLists` changes. */
export function wordList< N extends Name >( name: N ): Lists[ N ] {
	if ( ! lists[ name ] && ! requested.has( name ) ) {
		requested.add( name );
		request( name );
	}
	return lists[ name ];
}

/** Another object each time that a list has come. */
export const loadedLists = (): object => lists;

export function subscribeToLists( listener: () => void ): () => void {
	listeners.add( listener );
	return () => listeners.delete( listener );
}

/** For a caller that runs the engine only once. */
export const loadAllLists = (): Promise< unknown > =>
	Promise.all( ( Object.keys( SOURCES ) as Name[] ).map( load ) );

/** Whether a lower-case word is among the common English words, or the rare ones. */
export function isEnglish( word: string, part: 'common' | 'rare' ): boolean {
	// The list is in order, and halving it is sooner done than making a set of it.
	const list = wordList( 'english' )?.[ part ] ?? '';
	for ( let [ from, to ] = [ 0, list.length ]; from < to;  ) {
		const start =
			list.lastIndexOf( ' ', Math.floor( ( from + to ) / 2 ) - 1 ) + 1;
		const end = list.indexOf( ' ', start ) + 1 || list.length + 1;
		const other = list.slice( start, end - 1 );
		if ( other === word ) {
			return true;
		}
		[ from, to ] = other < word ? [ end, to ] : [ from, start - 1 ];
	}
	return false;
}
