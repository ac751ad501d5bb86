const median = ( values ) =>
	values.toSorted( ( a, b ) => a - b )[ Math.floor( values.length / 2 ) ];

const spread = ( values, digits ) =>
	`(${ Math.min( ...values ).toFixed( digits ) }–${ Math.max(
		...values
	).toFixed( digits ) })`;

const print = ( what, ...figures ) =>
	console.log( what.padEnd( 42 ), ...figures );

/** Prints the median of the ratios within each round, with their range, and the two medians. */
export function report( what, values, baseline, unit = 'ms' ) {
	const ratios = values.map( ( value, round ) => value / baseline[ round ] );
	print(
		what,
		`${ median( ratios ).toFixed( 2 ) }×`,
		spread( ratios, 2 ),
		`${ median( values ).toFixed( 1 ) } / ${ median( baseline ).toFixed(
			1
		) } ${ unit }`
	);
}

export const reportTimes = ( what, times ) =>
	print( what, `${ median( times ).toFixed( 0 ) } ms`, spread( times, 0 ) );
