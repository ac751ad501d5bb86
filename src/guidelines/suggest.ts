/** Reads a guideline's English for things that a check could judge. */
import type { Check } from './types';

const NUMBERS =
	'zero one two three four five six seven eight nine ten eleven twelve'.split(
		' '
	);
const NUMBER = `(\\d[\\d,]*|${ NUMBERS.join( '|' ) })`;
const UNIT = '(character|word|sentence)s?';
const QUOTED = '["“‘\']([^"“”]{1,60}?)[.,]?["”’\'](?!\\w)';

const pattern = ( source: string ): RegExp => new RegExp( source, 'i' );
const toNumber = ( text: string ): number =>
	/\d/.test( text )
		? Number( text.replaceAll( ',', '' ) )
		: NUMBERS.indexOf( text.toLowerCase() );

const NEGATED = /\b(?:no|not|never|avoid|without)\b|n['’]t\b/i;

/** What a phrase captures, unless its clause turns it round: "never under 300 words" is no maximum. */
function affirmed( sentence: string, source: string ): string[] | undefined {
	const found = pattern( source ).exec( sentence );
	const clause = sentence
		.slice( 0, found?.index )
		.split( /[,:]|\b(?:and|but)\b/i )
		.pop();
	return NEGATED.test( clause ?? '' ) ? undefined : found?.slice( 1 );
}

function amountIn(
	sentence: string
): { unit: string; min?: number; max?: number } | undefined {
	const find = ( source: string ): string[] | undefined =>
		affirmed( sentence, source );
	const unitOf = ( unit: string ): string => `${ unit.toLowerCase() }s`;

	const range = find(
		`\\b(?:between )?${ NUMBER }(?: to | and | ?[-–] ?)${ NUMBER } ${ UNIT }\\b`
	);
	if ( range ) {
		return {
			unit: unitOf( range[ 2 ] ),
			min: toNumber( range[ 0 ] ),
			max: toNumber( range[ 1 ] ),
		};
	}
	const least = find(
		`\\b(?:at least|minimum of|no (?:fewer|less|shorter) than) ${ NUMBER } ${ UNIT }\\b`
	);
	if ( least ) {
		return { unit: unitOf( least[ 1 ] ), min: toNumber( least[ 0 ] ) };
	}
	// "Under 4" is taken to allow 4: writers use it loosely, and a false alarm costs more than a miss.
	const most =
		find(
			`\\b(?:under|below|(?:fewer|less|shorter) than|no (?:more|longer) than|at most|up to|max(?:imum)?(?: of)?|(?:keep|limit)\\b.*? to) ${ NUMBER } ${ UNIT }\\b`
		) ??
		find(
			`\\b${ NUMBER } ${ UNIT },? (?:or (?:fewer|less)|max(?:imum)?|at most)\\b`
		);
	return most && { unit: unitOf( most[ 1 ] ), max: toNumber( most[ 0 ] ) };
}

function lengthChecks( sentence: string, isBlock: boolean ): Check[] {
	const amount = amountIn( sentence );
	if ( ! amount ) {
		return [];
	}
	if ( /\balt text/i.test( sentence ) ) {
		return amount.unit === 'characters' && amount.max
			? [ { type: 'alt_text', max: amount.max } ]
			: [];
	}
	if ( amount.unit === 'words' && /\bsentences?\b/i.test( sentence ) ) {
		return amount.max
			? [ { type: 'sentence_length', max: amount.max } ]
			: [];
	}
	// Under a category, length is that of the whole post.
	return isBlock ||
		/\b(?:post|article|page|stor(?:y|ie))s?\b/i.test( sentence )
		? [ { type: 'length', ...amount } ]
		: [];
}

function wordingChecks( sentence: string ): Check[] {
	const isNegated = NEGATED.test( sentence );
	if ( isNegated && /\b(?:click here|read more)\b/i.test( sentence ) ) {
		return [
			{ type: 'link_text', avoid: [ 'click here', 'here', 'read more' ] },
		];
	}
	const [ use, avoid ] =
		affirmed(
			sentence,
			`(?:use|write|say) ${ QUOTED },? (?:not|never|instead of|rather than) ${ QUOTED }`
		) ??
		affirmed( sentence, `prefer ${ QUOTED } (?:to|over) ${ QUOTED }` ) ??
		[];
	return use ? [ { type: 'terms', terms: [ { avoid, use } ] } ] : [];
}

function blockChecks( sentence: string, block: string ): Check[] {
	const checks: Check[] = [];
	const style = /\b(sentence|title)[ -]case\b/i.exec( sentence );
	if ( style && ! NEGATED.test( sentence.slice( 0, style.index ) ) ) {
		checks.push( { type: 'case', style: style[ 1 ].toLowerCase() } );
	}
	if (
		/(?:\bno|\bwithout|(?:not|n['’]t|never) end\b.*? with) (?:a |closing |trailing |final )*(?:full stop|period)s?\b/i.test(
			sentence
		)
	) {
		checks.push( { type: 'ending', avoid: '.' } );
	}
	const setting =
		/\b(?:add|include|needs?|ha(?:ve|s)|give|write|requires?)\b.*?\b(caption|citation)\b/i
			.exec( sentence )?.[ 1 ]
			.toLowerCase();
	if (
		setting &&
		! NEGATED.test( sentence ) &&
		/\/(image|video|audio|table|gallery|embed|quote|pullquote)$/.test(
			block
		)
	) {
		checks.push( { type: 'attribute', name: setting, required: true } );
	}
	return checks;
}

function isCovered( check: Check, existing: Check[] ): boolean {
	if ( check.type === 'terms' ) {
		const avoided = ( { terms }: Check ): string[] =>
			( ( terms ?? [] ) as Array< { avoid: string } > ).map(
				( { avoid } ) => avoid.toLowerCase()
			);
		return existing.some(
			( other ) =>
				other.type === 'terms' &&
				avoided( other ).includes( avoided( check )[ 0 ] )
		);
	}
	return existing.some(
		( other ) =>
			other.type === check.type &&
			other.unit === check.unit &&
			other.name === check.name
	);
}

/** Checks that an entry's text asks for and that it does not have. `block` is null for a category. */
export function suggestChecks(
	text: string,
	block: string | null,
	existing: Check[] = []
): Check[] {
	const suggested: Check[] = [];
	for ( const sentence of text
		.replaceAll( '**', '' )
		.split( /(?<=[.!?;])\s+|\n/ ) ) {
		const checks = [
			...lengthChecks( sentence, !! block ),
			...wordingChecks( sentence ),
			...( block ? blockChecks( sentence, block ) : [] ),
		];
		if (
			/\balt(?:ernative)? text/i.test( sentence ) &&
			! NEGATED.test( sentence )
		) {
			checks.push( { type: 'alt_text' } );
		}
		if (
			/(?:not|n['’]t|never|without) skip\w* (?:a )?(?:heading )?levels?/i.test(
				sentence
			)
		) {
			checks.push( { type: 'heading_order' } );
		}
		checks.forEach(
			( check ) =>
				isCovered( check, [ ...existing, ...suggested ] ) ||
				suggested.push( check )
		);
	}
	return suggested;
}
