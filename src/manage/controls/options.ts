/** Labels by value, as a select or a table's filter takes them. */
export const toOptions = ( labels: Record< string, string > ) =>
	Object.entries( labels ).map( ( [ value, label ] ) => ( {
		value,
		label,
	} ) );
