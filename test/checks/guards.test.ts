import data from '../../includes/Checks/Mechanics/rules.json';
import { loadAllLists, ownMarkup, runEngine, vectors } from './run-engine';

/** Each condition of a rule or of one of its cases, as the key of an object that holds it. */
const guardsOf = ( conditions, place: string ) =>
	[
		...( conditions.needs ? [ { holder: conditions, key: 'needs' } ] : [] ),
		...[ conditions.unless, conditions.unsure ].flatMap( ( holder = {} ) =>
			Object.keys( holder ).map( ( key ) => ( { holder, key } ) )
		),
	].map( ( guard ) => ( { ...guard, place } ) );

const guards = Object.entries( data.rules ).flatMap( ( [ rule, usage ] ) =>
	[
		...guardsOf( usage, rule ),
		...usage.cases.flatMap( ( way, index ) =>
			guardsOf( way, `${ rule }, case ${ index + 1 }` )
		),
	].map( ( guard ) => ( { ...guard, rule } ) )
);

const examplesOf = ( rule: string ) =>
	vectors.filter( ( { name } ) =>
		name.startsWith( `mechanics.json: ${ rule }` )
	);

function fails( vector ): boolean {
	const { findings, fixedBlocks } = runEngine( vector, () => undefined );
	return (
		findings.length !== vector.findings.length ||
		( !! vector.fixed &&
			fixedBlocks.join() !== ownMarkup( vector.fixed ).join() )
	);
}

beforeAll( loadAllLists );

it.each( guards )(
	'an example fails without the guard "$key" of $place',
	( { rule, holder, key } ) => {
		const examples = examplesOf( rule );
		const source = holder[ key ];
		// The engine reads the same object.
		delete holder[ key ];
		const failing = examples.find( fails );
		holder[ key ] = source;

		expect( failing ).toBeDefined();
		expect( fails( failing ) ).toBe( false );
	}
);
