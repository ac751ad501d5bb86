/** Whether a replacement is the same kind of word as the one that it is for, in this place. Mirrors WordClass.php. */
import { formsOf } from './forms';
import { before, key } from './words';

const BEFORE_VERB =
	/(?<![a-z-])(?:to|can|could|will|would|shall|should|may|might|must|cannot|not|please|i|we|you|they|who|[a-z]{1,6}n['’]t) $/i;
const AFTER_VERB =
	/^ (?:an?|the|this|these|those|your|our|their|its|his|her|my|it|them|us|me)(?![a-z-])/i;

const DETERMINER =
	/(?:(?<![a-z-])(?:an?|the|your|our|their|its|his|my)|[a-z\d]['’]s) $/i;
const PARTICIPLE = /^[a-z]{3,}(?:ed|en|ing)$/;

const isRespelling = ( avoid: string, use = '' ): boolean =>
	key( use ).replace( /[ -]/g, '' ).startsWith( avoid.slice( 0, 3 ) );

/** "Data-driven" and "a driven crew" have an adjective of its own, and no form of "drive". */
export const isAdjective = (
	prose: string,
	start: number,
	avoid: string,
	use?: string
): boolean =>
	PARTICIPLE.test( avoid ) &&
	( avoid.endsWith( 'en' )
		? /(?:[a-z]-|(?<![a-z])(?:an?|of) )$/i
		: /[a-z]-$/i
	).test( before( prose, start, 4 ) ) &&
	! isRespelling( avoid, use );

export function suitsClass(
	prose: string,
	start: number,
	end: number,
	avoid: string,
	use: string
): boolean {
	if (
		! /^[a-z]+$/.test( avoid ) ||
		key( use ).replace( /[ -]/g, '' ) === avoid
	) {
		return true;
	}
	// "They assisted us" can be "they helped us", but "an assisted purchase" is no "helped purchase".
	if (
		PARTICIPLE.test( avoid ) &&
		/(?:ed|ing)$/.test( use ) &&
		DETERMINER.test( before( prose, start, 20 ) ) &&
		! isRespelling( avoid, use )
	) {
		return false;
	}
	const [ own, other ] = [ formsOf( avoid ).kind, formsOf( use ).kind ];
	// "We purchase it" can be "we buy it", but "the purchase" is not "the buy".
	if ( own === 'b' && other === 'v' ) {
		return (
			BEFORE_VERB.test( before( prose, start, 20 ) ) ||
			AFTER_VERB.test( prose.slice( end, end + 20 ) )
		);
	}
	// Nor are "elderly parents" "older person parents".
	return ! (
		other === 'n' &&
		use.includes( ' ' ) &&
		( own === 'a' || ( own === 'x' && avoid.endsWith( 'ly' ) ) )
	);
}
