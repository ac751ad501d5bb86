/** Splits a guideline at its headings. Mirrors Outline.php. */

export interface Part {
	/** Empty, with a level of 0, for what stands above the first heading. */
	heading: string;
	level: number;
	/** With the heading's own line. */
	text: string;
}

export function splitSections( text: string ): Part[] {
	const parts: Part[] = [ { heading: '', level: 0, text: '' } ];
	let fence = '';
	for ( const line of text.split( /\r\n?|\n/ ) ) {
		const marks = /^[ \t]*(`{3,}(?!.*`)|~{3,})/.exec( line )?.[ 1 ];
		const found = /^ {0,3}(#{1,6})[ \t]+(?=[^ \t])/.exec( line );
		if ( fence ) {
			fence =
				marks?.startsWith( fence ) && marks === line.trim()
					? ''
					: fence;
		} else if ( marks ) {
			fence = marks;
		} else if ( found ) {
			const title = line.trim().slice( found[ 1 ].length );
			parts.push( {
				heading: title.replace( / #+$/, '' ).trim() || line.trim(),
				level: found[ 1 ].length,
				text: '',
			} );
		}
		parts[ parts.length - 1 ].text += `${ line }\n`;
	}
	return parts
		.map( ( part ) => ( { ...part, text: part.text.trim() } ) )
		.filter( ( part ) => part.text );
}
