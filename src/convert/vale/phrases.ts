/** Spells out an expression that stands for a few phrases, such as `colou?r` or `(?:mail|post)man`. */

const MOST = 24;

/**
 * Undefined if it stands for many, or depends on what is around it.
 * With `asExamples` the surroundings are overlooked, and what is open-ended is an ellipsis.
 */
export function phrasesOf(
	source: string,
	asExamples = false
): string[] | undefined {
	const tokens =
		source.match(
			/\\[pP]\{\w+\}|\\.|\[(?:\\.|\[:\w+:\]|[^\]])+\]|\(\?(?:[a-z-]+[:)]|:|<?[=!]|P?<\w+>)|\{\d+,?\d*\}|./gsu
		) ?? [];
	let [ at, isExact ] = [ 0, true ];
	const roughly = ( text: string ) => {
		isExact = false;
		return [ text ];
	};

	function atom(): string[] {
		const token = tokens[ at++ ];
		if ( /^\(\?[a-z-]+\)$|^(\\[bBAzZ]|[$^])$/.test( token ) ) {
			return roughly( '' );
		}
		if ( token[ 0 ] === '(' ) {
			const inner = choices();
			isExact &&= tokens[ at ] === ')' && /^\((\?:)?$/.test( token );
			at++;
			return /[=!]$/.test( token ) ? [ '' ] : inner;
		}
		if ( /^\[[^^\\[-][^\\[-]*-?\]$|^\[-[^\\[-]*\]$/.test( token ) ) {
			return [ ...token.slice( 1, -1 ) ];
		}
		if ( token === '\\s' ) {
			return [ ' ' ];
		}
		return /^(\\[a-z\d]|\[|[.*+?]$|\{\d)/i.test( token )
			? roughly( '…' )
			: [ token.replace( /^\\/, '' ) ];
	}

	function repeated(): string[] {
		const phrases = atom();
		const mark = /^([?*+]|\{\d.*)$/.exec( tokens[ at ] ?? '' )?.[ 0 ];
		if ( ! mark ) {
			return phrases;
		}
		at += tokens[ at + 1 ] === '?' ? 2 : 1;
		isExact &&= mark === '?' || ( mark === '+' && phrases.join() === ' ' );
		return mark === '?' ? [ '', ...phrases ] : phrases;
	}

	function choices(): string[] {
		const all: string[] = [];
		let current = [ '' ];
		while ( at < tokens.length && tokens[ at ] !== ')' ) {
			if ( tokens[ at ] === '|' ) {
				all.push( ...current );
				current = [ '' ];
				at++;
				continue;
			}
			const next = repeated();
			current = current.flatMap( ( start ) =>
				next.map( ( end ) => start + end )
			);
			isExact &&= current.length <= MOST;
			current = current.slice( 0, MOST );
		}
		return [ ...all, ...current ];
	}

	// At the ends of a token, a boundary adds nothing to those that Vale puts there.
	if ( tokens[ 0 ] === '\\b' ) {
		tokens.shift();
	}
	if ( tokens[ tokens.length - 1 ] === '\\b' ) {
		tokens.pop();
	}
	const phrases = [ ...new Set( choices() ) ];
	return asExamples || ( isExact && at === tokens.length )
		? phrases
		: undefined;
}

/** The same, if each is found as a term just where Vale would find it between word boundaries. */
export function termsOf( source: string ): string[] | undefined {
	// Two spaces are what an optional word leaves behind. No text has them.
	const phrases = phrasesOf( source )?.map( ( phrase ) =>
		phrase.replace( / +/g, ' ' )
	);
	return phrases?.every(
		( phrase ) =>
			phrase.length <= 200 &&
			/^[\p{L}\p{N}]([^*]*[\p{L}\p{N}])?$/u.test( phrase )
	)
		? phrases
		: undefined;
}

export const escape = ( text: string ) =>
	text.replace( /[\\^$.*+?()[\]{}|-]/g, '\\$&' );
