import { __, sprintf } from '@wordpress/i18n';
import { compile } from '../../checks/text/expression';
import { PLACEHOLDER } from '../../checks/text/expressions/example';

/** Why the server would refuse a row's expression, or what the row puts in its place. Mirrors Pattern::validate(). */
export function expressionFault(
	name: string,
	values: Record< string, unknown >
): string | undefined {
	let groups: number;
	try {
		( { groups } = compile( String( values[ name ] ?? '' ) ) );
	} catch ( error ) {
		return ( error as Error ).message;
	}
	const templates =
		name === 'find' ? [ values.use, values.alternatives ] : [];
	const missing = [
		...templates.flat().join( ' ' ).matchAll( PLACEHOLDER ),
	].find( ( [ , short, long ] ) => Number( short ?? long ) > groups );
	return (
		missing &&
		sprintf(
			/* translators: %s: A reference to a group, such as "$2". */
			__(
				'The pattern has no group for “%s”. For a dollar sign, write two.',
				'editor-guidelines'
			),
			missing[ 0 ]
		)
	);
}
