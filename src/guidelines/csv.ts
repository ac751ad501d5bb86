/** Writes CSV whose cells a spreadsheet keeps as text. Mirrors Csv.php. */

function cell( value: string | number ): string {
	const text = String( value ).replace(
		/^(?='*(?:[=+@\t\r-]|\s+[=+@-]))/,
		"'"
	);
	return /[",;\t\r\n]|^\s|\s$/.test( text )
		? `"${ text.replaceAll( '"', '""' ) }"`
		: text;
}

/** With a byte-order mark, without which Excel takes it for a legacy code page. */
export const toCsv = ( rows: Array< Array< string | number > > ): string =>
	`\uFEFF${ rows
		.map( ( row ) => `${ row.map( cell ).join( ',' ) }\r\n` )
		.join( '' ) }`;
