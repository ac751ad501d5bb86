/** What a project's .vale.ini says of its rules. */
import { __, sprintf } from '@wordpress/i18n';

export interface Config {
	/** The styles whose rules are all on. */
	styles: string[];
	vocabularies: string[];
	minLevel?: string;
	/** YES, NO or a level, by the name of a rule or a style. */
	settings: Map< string, string >;
}

type Section = [ glob: string, pairs: Array< [ string, string ] > ];

/** A post is most like a page in Markdown or HTML. */
const FOR_POSTS =
	/^(\*\*\/)?\*+(\.(\*|md|html|\{(.*,)? ?(md|html) ?(,.*)?\}))?$/;

const listOf = ( value: string ) =>
	value
		.split( ',' )
		.map( ( item ) => item.trim() )
		.filter( Boolean );

function sectionsOf( text: string ): Section[] {
	const sections: Section[] = [ [ '', [] ] ];
	for ( const line of text.replace( /\\\r?\n/g, '' ).split( /[\r\n]+/ ) ) {
		const content = line.replace( /(^|\s)[#;].*/, '' ).trim();
		const pair = /^([^=[]+?)\s*=\s*["']?(.*?)["']?$/.exec( content );
		if ( /^\[.*\]$/.test( content ) ) {
			sections.push( [ content.slice( 1, -1 ).trim(), [] ] );
		} else if ( pair ) {
			sections[ sections.length - 1 ][ 1 ].push( [
				pair[ 1 ],
				pair[ 2 ],
			] );
		}
	}
	return sections.filter(
		( [ glob ] ) => ! /^(formats|asciidoctor)$/.test( glob )
	);
}

export function readConfig( text: string, warnings: string[] ): Config {
	const [ top, ...sections ] = sectionsOf( text );
	const general = sections.filter( ( [ glob ] ) => FOR_POSTS.test( glob ) );
	const used = general.length ? general : sections.slice( 0, 1 );
	const config: Config = {
		styles: [],
		vocabularies: [],
		settings: new Map(),
	};
	const unused = sections
		.filter( ( section ) => ! used.includes( section ) )
		.map( ( [ glob ] ) => `[${ glob }]` );
	for ( const [ key, value ] of [ top, ...used ].flatMap(
		( [ , pairs ] ) => pairs
	) ) {
		if ( key === 'BasedOnStyles' ) {
			config.styles.push( ...listOf( value ) );
		} else if ( key === 'Vocab' ) {
			config.vocabularies.push( ...listOf( value ) );
		} else if ( key === 'MinAlertLevel' ) {
			config.minLevel = value;
		} else if ( /^(YES|NO|suggestion|warning|error)$/.test( value ) ) {
			config.settings.set( key, value );
		} else if ( /Ignores$|^Ignored|^Skipped|^WordTemplate$/.test( key ) ) {
			unused.push( key );
		}
	}
	if ( unused.length ) {
		warnings.push(
			sprintf(
				/* translators: %s: The names of settings. */
				__(
					'These parts of .vale.ini are about files and their markup, and were not used: %s',
					'editor-guidelines'
				),
				unused.join( ', ' )
			)
		);
	}
	return config;
}
