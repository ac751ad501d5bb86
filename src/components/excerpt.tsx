import type { Excerpt } from '../checks/excerpt';

/** A sentence with a finding's words marked or, if it has the fix, with the change. */
export function Sentence( { before, text, after, fixed }: Excerpt ) {
	return (
		<span className="editor-guidelines-sentence" dir="auto">
			{ before }
			{ fixed === undefined ? (
				<mark>{ text }</mark>
			) : (
				<>
					<del>{ text }</del>
					{ !! fixed && <ins>{ fixed }</ins> }
				</>
			) }
			{ after }
		</span>
	);
}
