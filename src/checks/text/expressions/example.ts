/** A text like those that an expression finds, for people and models to read. Mirrors Example.php. */
const PART =
	/\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\\[pPxu]\{[^}]*\}|\\x\w\w|\\u\w{4}|\\.|\((?:\?(?:<?[=!]|P?<\w+>|[ims-]*[:)]))?|(?:[*+?]|\{\d+,?\d*\})\??|./gsu;

/** `$1`, `${1}`, or `$$` for the sign itself. */
export const PLACEHOLDER = /\$(?:(\d)|\{(\d+)\}|\$)/g;

export const fill = (
	template: string,
	groups: Array< string | undefined >
): string =>
	template.replace( PLACEHOLDER, ( sign, short, long ) =>
		sign === '$$' ? '$' : groups[ Number( short ?? long ) ] ?? ''
	);

function sample( part: string ): string {
	if ( /^(?:[$^]|\\[bBAzZ])$/.test( part ) ) {
		return '';
	}
	if (
		/^(?:\.|\[\^|\[\[:|\[\\s\\S|\[?\\[wWSDpPxu]|\[[aA]-[zZ])/.test( part )
	) {
		return '…';
	}
	const [ first, second = '' ] = part.replace( /^\[/, '' );
	return first === '\\'
		? second.replace( 'd', '1' ).replace( /[a-z]/, ' ' )
		: first;
}

/** The whole text, and then that of each group. It takes the first of every choice. */
export function exampleOf( source: string ): string[] {
	const parts = source.match( PART ) ?? [];
	const groups = [ '' ];
	let at = 0;
	const read = (): string => {
		const pieces: string[] = [];
		let chosen: string | undefined;
		for ( let part; ( part = parts[ at++ ] ) && part !== ')';  ) {
			if ( part === '|' ) {
				chosen ??= pieces.join( '' );
			} else if ( /^\(.*\)$/.test( part ) ) {
				continue;
			} else if ( part[ 0 ] === '(' ) {
				const number = /^\($|>$/.test( part ) && groups.push( '' ) - 1;
				const inner = read();
				if ( number ) {
					groups[ number ] = inner;
				}
				pieces.push( /[=!]$/.test( part ) ? '' : inner );
			} else if ( /^(?:[*+?]|\{\d)/.test( part ) ) {
				const last = pieces.pop() ?? '';
				const times =
					part[ 0 ] === '+'
						? 1
						: parseInt( part.slice( 1 ), 10 ) || 0;
				pieces.push(
					last === '…' || last + part === ' ?'
						? last
						: last.repeat(
								Math.min( times, last.length > 80 ? 1 : 9 )
						  )
				);
			} else {
				pieces.push(
					/^\\\d/.test( part )
						? groups[ Number( part[ 1 ] ) ] ?? ''
						: sample( part )
				);
			}
		}
		return ( chosen ?? pieces.join( '' ) )
			.replace( /…+/g, '…' )
			.replace( /(?<=^.{200}).+/su, '' );
	};
	groups[ 0 ] = read() || '…';
	return groups;
}
