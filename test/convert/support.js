import { strToU8, zipSync } from 'fflate';
import { convert } from '../../src/convert';

const bytesOf = ( content ) =>
	typeof content === 'string'
		? strToU8( content )
		: Uint8Array.from( content );

export const zip = ( files, options ) =>
	zipSync(
		Object.fromEntries(
			Object.entries( files ).map( ( [ path, content ] ) => [
				path,
				bytesOf( content ),
			] )
		),
		options
	);

export async function run( files, options ) {
	const { guide, warnings } = await convert(
		Object.entries( files ).map( ( [ path, content ] ) => ( {
			path,
			bytes: bytesOf( content ),
		} ) ),
		options
	);
	return { pages: guide.pages, rules: guide.rules, warnings };
}

export const markdownOf = async ( path, content, options ) =>
	( await run( { [ path ]: content }, options ) ).pages[ 0 ].markdown;
