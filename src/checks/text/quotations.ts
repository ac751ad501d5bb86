/** Finds what stands between quotation marks. Mirrors Quotations.php. */

export type Range = [ number, number ];

/** Each mark that can open a quotation, with those that close it. */
const CLOSERS: Record< string, string > = {
	'“': '”"',
	'„': '“”"',
	'"': '"”',
	'”': '”',
	'«': '»',
	'»': '«»',
	'‹': '›',
	'›': '‹',
	'「': '」',
	'『': '』',
	'‘': "’'",
	'‚': '‘’',
	"'": "'’",
};

/** How many marks on its closer is looked for. */
const REACH = 200;

export function quotationsIn( prose: string ): Range[] {
	const marks = [ ...prose.matchAll( /[“„"”«»‹›「」『』‘‚'’]/g ) ].map(
		( { 0: mark, index: at } ) => {
			const [ lead, rest ] = [
				prose.slice( Math.max( 0, at - 2 ), at ),
				prose.slice( at + 1, at + 12 ),
			];
			const isSingle = "'‘’‚".includes( mark );
			return {
				mark,
				at,
				isSingle,
				opens:
					mark in CLOSERS &&
					( '“„«‹「『'.includes( mark ) ||
						( ! /[\p{Ll}\p{Lu}\p{N}\p{M}.,!?)\]"”’'\x01]$/u.test(
							lead
						) &&
							/^[^ \xA0\n.,;:!?)]/.test( rest ) ) ) &&
					// These stand for letters that are left out.
					! (
						isSingle &&
						/^(?:[0-9]{2}s?|[Tt]is|[Tt]was|til|em|n|cause|bout)(?![\p{L}\p{N}])/u.test(
							rest
						)
					),
				isInWord:
					isSingle &&
					/[\p{L}\p{N}]$/u.test( lead ) &&
					/^[\p{Ll}\p{Lu}]/u.test( rest ),
				// It could be a plural's apostrophe, or a mark for feet or inches.
				isDoubtful:
					/[0-9]$/.test( lead ) ||
					( isSingle &&
						lead.endsWith( 's' ) &&
						rest.startsWith( ' ' ) ),
			};
		}
	);

	const ranges: Range[] = [];
	for ( let first = 0; first < marks.length; first++ ) {
		const opener = marks[ first ];
		let closer: number | undefined;
		for (
			let next = first + 1;
			opener.opens && next < Math.min( marks.length, first + REACH );
			next++
		) {
			const { mark, opens, isInWord, isDoubtful } = marks[ next ];
			if (
				opens &&
				mark === opener.mark &&
				( closer || opener.isSingle )
			) {
				break;
			}
			if ( CLOSERS[ opener.mark ].includes( mark ) && ! isInWord ) {
				closer = next;
				if ( ! isDoubtful ) {
					break;
				}
			}
		}
		if ( closer ) {
			ranges.push( [ opener.at, marks[ closer ].at + 1 ] );
			first = closer;
		} else if (
			opener.opens &&
			( ! opener.isSingle || ( ! opener.at && opener.mark === '‘' ) )
		) {
			// One that runs over several paragraphs is closed only in the last.
			ranges.push( [ opener.at, prose.length ] );
			break;
		}
	}
	return ranges;
}
