import { readFileSync, readdirSync } from 'node:fs';

/** The ways in from outside. Only the wiring at the root may name one. */
const DOORS = [ 'Abilities', 'Cli', 'Editor', 'Rest' ];

const files = readdirSync( 'includes', { recursive: true } )
	.map( ( file ) => String( file ).replaceAll( '\\', '/' ) )
	.filter( ( file ) => file.endsWith( '.php' ) );

it( 'nothing in includes imports a door but that door itself', () => {
	const imports = files
		.filter( ( file ) => file.includes( '/' ) )
		.flatMap( ( file ) =>
			DOORS.filter(
				( door ) =>
					! file.startsWith( `${ door }/` ) &&
					new RegExp( `\\b${ door }\\\\[A-Z]\\w*(;|::|\\()` ).test(
						readFileSync( `includes/${ file }`, 'utf8' )
					)
			).map( ( door ) => `${ file } imports ${ door }` )
		);
	expect( imports ).toEqual( [] );
} );

it( 'every class is in a folder', () => {
	expect( files.filter( ( file ) => /^[A-Z][^/]*$/.test( file ) ) ).toEqual(
		[]
	);
} );
