import { readFileSync, readdirSync } from 'node:fs';

/** From the bottom up. A folder may use only those before it, so there is no cycle. */
const LAYERS = [
	'Input',
	'Database',
	'Site',
	'Guidelines',
	'Checks',
	'Manage',
	'Gate',
	'Audit',
	'Fix',
	'Context',
	'Block',
	'Library',
	'Prose',
	'Transfer',
];

/** The ways in from outside. Only the wiring at the root may name one. */
const ENTRY_POINTS = [ 'Abilities', 'Cli', 'Editor', 'Rest' ];

const files = readdirSync( 'includes', { recursive: true } )
	.map( ( file ) => String( file ).replaceAll( '\\', '/' ) )
	.filter( ( file ) => file.endsWith( '.php' ) );

it( 'a folder of includes uses only those below it', () => {
	const upward = files.flatMap( ( file ) => {
		const [ folder, name ] = file.split( '/' );
		const allowed = ENTRY_POINTS.includes( folder )
			? [ ...LAYERS, folder ]
			: LAYERS.slice( 0, LAYERS.indexOf( folder ) + 1 );
		const code = name ? readFileSync( `includes/${ file }`, 'utf8' ) : '';
		return [ ...code.matchAll( /EditorGuidelines\\+([A-Z]\w*)\\/g ) ]
			.filter( ( [ , used ] ) => ! allowed.includes( used ) )
			.map( ( [ , used ] ) => `${ file } uses ${ used }` );
	} );
	expect( upward ).toEqual( [] );
} );

it( 'every class is in a folder', () => {
	expect( files.filter( ( file ) => /^[A-Z][^/]*$/.test( file ) ) ).toEqual(
		[]
	);
} );
