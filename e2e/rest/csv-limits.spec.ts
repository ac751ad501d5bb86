import { API, expect, test } from '../support/fixtures';
import { OPINION, avoid } from '../support/sections';

const list = ( word, fields = {} ) => avoid( word, { forms: true, ...fields } );
const importCsv = ( admin, text, query = '' ) =>
	admin.post(
		`${ API }/import?filename=a.csv${ query }`,
		Buffer.from( text )
	);

test( 'a list that is off or limited says so in CSV, and comes back that way', async ( {
	site,
	admin,
} ) => {
	const checks = [
		list( 'frankly', { off: true } ),
		list( 'frankly', { only_in: { ...OPINION, post_tag: [ 'ads' ] } } ),
		list( 'very', { not_in: OPINION, post_types: [ 'page', 'post' ] } ),
		list( 'utilize' ),
	];
	await site.publishGuidelines( {
		copy: { checks },
		images: { only_in: OPINION, checks: [ list( 'pic' ) ] },
	} );
	const { content } = ( await admin.get( `${ API }/export?format=csv` ) )
		.body;
	expect( content.trim().split( '\r\n' ) ).toEqual( [
		'avoid,use,note,entry,off,post_types,only_in,not_in',
		'frankly,,,copy,yes,,,',
		'frankly,,,copy,,,category:opinion|post_tag:ads,',
		'very,,,copy,,page|post,,category:opinion',
		'utilize,,,copy,,,,',
		'pic,,,images,,,category:opinion,',
	] );
	for ( const mode of [ 'merge', 'replace' ] ) {
		expect(
			( await importCsv( admin, content, `&mode=${ mode }` ) ).body
				.changes
		).toEqual( [] );
	}

	await site.reset();
	await site.must( importCsv( admin, content ) );
	const { copy, images } = await site.guidelines();
	expect( copy.checks ).toEqual( checks );
	expect( images.checks ).toEqual( [ list( 'pic', { only_in: OPINION } ) ] );
} );

test( 'a row changes only the limits that it has a column for, and a new term joins no list that is off', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( {
		copy: {
			checks: [
				list( 'frankly', { off: true } ),
				list( 'very', { only_in: OPINION } ),
			],
		},
	} );
	await site.must(
		importCsv( admin, 'avoid,level\nutilize,\nvery,required\n' )
	);
	await site.must( importCsv( admin, 'avoid,off\nvery,yes\n' ) );
	expect( ( await site.guidelines() ).copy.checks ).toEqual( [
		list( 'frankly', { off: true } ),
		list( 'utilize' ),
		list( 'very', { only_in: OPINION, level: 'required', off: true } ),
	] );
	expect(
		( await importCsv( admin, 'avoid,only_in\nvery,Opinion\n' ) ).body
			.message
	).toMatch( /^Line 2: only_in: .*category:opinion/ );
} );
