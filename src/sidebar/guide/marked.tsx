import type { ReactNode } from 'react';
import { findWords } from '../../guidelines/guide-search';

/** A text with the words of a search marked. */
export function marked( text: string, search = '' ): ReactNode[] {
	let end = 0;
	const parts = ( search ? findWords( text, search ) : [] ).flatMap(
		( [ from, to ] ) => {
			const before = text.slice( end, from );
			end = to;
			return [
				before,
				<mark key={ from }>{ text.slice( from, to ) }</mark>,
			];
		}
	);
	return [ ...parts, text.slice( end ) ];
}
