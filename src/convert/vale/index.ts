/** Makes checks of Vale's rules, as a project's settings and vocabularies have them. */
import { __, sprintf } from '@wordpress/i18n';
import { FAILSAFE_SCHEMA, load } from 'js-yaml';
import { compile } from '../../checks/text/expression';
import { commonFolder } from '../paths';
import { readConfig, type Config } from './config';
import { textOf, type ValeRule } from './fields';
import { CONFIG, TESTS, VOCABULARY } from './files';
import { phrasesOf } from './phrases';
import { toCheck } from './rule';

const LEVELS = [ 'suggestion', 'warning', 'error' ];

const leftOut = ( name: string, error: unknown ) =>
	sprintf(
		/* translators: 1: A rule's name. 2: The reason. */
		__( '%1$s was left out: %2$s', 'editor-guidelines' ),
		name,
		( error as Error ).message.split( '\n' )[ 0 ]
	);

/** A rule that comes with no folder has no style. */
function nameOf( path: string ): string {
	const [ rule, style = 'Imported' ] = path.split( '/' ).reverse();
	return `${ style }.${ rule.replace( /\.ya?ml$/i, '' ) }`;
}

function parse( text: string ): ValeRule {
	const data = load( text, { json: true, schema: FAILSAFE_SCHEMA } );
	return Object.fromEntries(
		Object.entries( data ?? {} ).map( ( [ key, value ] ) => [
			key.toLowerCase(),
			value,
		] )
	);
}

/** The rules of the style that Vale has built in. */
function builtIn( accepted: string[], rejected: string[], hasAll: boolean ) {
	const spellings = accepted.flatMap( ( entry ) => phrasesOf( entry ) ?? [] );
	const swap: Record< string, string[] > = Object.create( null );
	for ( const word of spellings ) {
		( swap[
			word.toLowerCase().replace( /[\\^$.*+?()[\]{}|]/g, '\\$&' )
		] ??= [] ).push( word );
	}
	const rules: Record< string, ValeRule | false > = {
		'Vale.Terms': spellings.length > 0 && {
			extends: 'substitution',
			message: sprintf(
				/* translators: 1: The word to use. 2: The word to avoid. */
				__( 'Use “%1$s”, not “%2$s”.', 'editor-guidelines' ),
				'%[1]s',
				'%[2]s'
			),
			ignorecase: 'true',
			vocab: 'false',
			swap,
		},
		'Vale.Avoid': rejected.length > 0 && {
			extends: 'existence',
			/* translators: %s: The word to avoid. */
			message: __( 'Avoid “%s”.', 'editor-guidelines' ),
			tokens: rejected,
		},
		'Vale.Repetition': hasAll && {
			extends: 'repetition',
			/* translators: %s: A word. */
			message: __( '“%s” is repeated.', 'editor-guidelines' ),
			ignorecase: 'true',
			alpha: 'true',
			tokens: [ '[^\\s.!?]+' ],
		},
		'Vale.Spelling': hasAll && { extends: 'spelling' },
	};
	return Object.entries( rules ).flatMap( ( [ name, rule ] ) =>
		rule ? [ [ name, { ...rule, level: 'error' } ] as const ] : []
	);
}

function vocabulary(
	files: Array< [ string, string ] >,
	kind: string,
	config: Config | undefined,
	warnings: string[]
): string[] {
	const entries = files.flatMap( ( [ path, text ] ) => {
		const [ , name, found ] = VOCABULARY.exec( path ) ?? [];
		return found === kind &&
			( ! config || config.vocabularies.includes( name ) )
			? text.split( /[\r\n]+/ ).map( ( line ) => line.trim() )
			: [];
	} );
	return [ ...new Set( entries ) ].filter( ( entry ) => {
		try {
			return /^[^#]/.test( entry ) && compile( entry, true );
		} catch ( error ) {
			warnings.push( leftOut( `“${ entry }” (${ kind }.txt)`, error ) );
			return false;
		}
	} );
}

/** `found` has the text of each of Vale's files, by its path. */
export function readVale( found: Map< string, string > ) {
	const warnings: string[] = [];
	const root = commonFolder( [ ...found.keys() ] );
	const files = [ ...found ]
		.filter( ( [ path ] ) => ! TESTS.test( path.slice( root.length ) ) )
		.sort( ( [ a ], [ b ] ) => ( a < b ? -1 : 1 ) );
	const [ settings ] = files
		.filter( ( [ path ] ) => CONFIG.test( path ) )
		.sort(
			( [ a ], [ b ] ) => a.split( '/' ).length - b.split( '/' ).length
		);
	const config = settings && readConfig( settings[ 1 ], warnings );
	const accepted = vocabulary( files, 'accept', config, warnings );
	const rejected = vocabulary( files, 'reject', config, warnings );

	const given = new Map< string, ValeRule | string >( [
		...files
			.filter( ( [ path ] ) => /\.ya?ml$/i.test( path ) )
			.map( ( [ path, text ] ) => [ nameOf( path ), text ] as const ),
		...builtIn(
			accepted,
			rejected,
			!! config?.styles.includes( 'Vale' ) ||
				!! config?.settings.has( 'Vale.Repetition' )
		),
	] );
	const rules: object[] = [];
	const unused: string[] = [];
	for ( const [ name, source ] of given ) {
		const style = name.slice( 0, name.lastIndexOf( '.' ) );
		const setting =
			config?.settings.get( name ) ?? config?.settings.get( style );
		if ( config && ! config.styles.includes( style ) && ! setting ) {
			unused.push( name );
			continue;
		}
		try {
			const rule = typeof source === 'string' ? parse( source ) : source;
			const level =
				[ setting, textOf( rule.level ) ].find( ( item ) =>
					LEVELS.includes( item ?? '' )
				) ?? 'warning';
			const isOff =
				setting === 'NO' ||
				LEVELS.indexOf( level ) <
					LEVELS.indexOf( config?.minLevel ?? '' );
			rules.push( {
				...toCheck( name, rule, accepted, warnings ),
				// An import never starts to block publishing.
				level: level === 'error' ? 'warning' : level,
				...( isOff && { off: true } ),
			} );
		} catch ( error ) {
			warnings.push( leftOut( name, error ) );
		}
	}

	const missing = [
		...( config?.styles ?? [] ).filter(
			( style ) =>
				! [ ...given.keys() ].some( ( name ) =>
					name.startsWith( `${ style }.` )
				)
		),
		...( config?.vocabularies ?? [] ).filter(
			( name ) =>
				! files.some(
					( [ path ] ) => VOCABULARY.exec( path )?.[ 1 ] === name
				)
		),
	];
	if ( missing.length ) {
		warnings.push(
			sprintf(
				/* translators: %s: The names of Vale's styles. */
				__(
					'.vale.ini names styles or vocabularies that are not among the files: %s. Run “vale sync”, and import the whole project.',
					'editor-guidelines'
				),
				[ ...new Set( missing ) ].join( ', ' )
			)
		);
	}
	if ( unused.length ) {
		warnings.push(
			sprintf(
				/* translators: %s: The names of rules. */
				__(
					'These rules were left out, as .vale.ini does not turn them on: %s',
					'editor-guidelines'
				),
				unused.join( ', ' )
			)
		);
	}
	return { rules, warnings };
}
