/** In characters. Mirrors Limits.php, which has the last word. */
export const LIMITS = {
	guideline: 100000,
	brief: 5000,
	label: 200,
	note: 500,
	libraryExcerpt: 1000,
	libraryBody: 100000,
};

export const countCharacters = ( text: string ): number => [ ...text ].length;
