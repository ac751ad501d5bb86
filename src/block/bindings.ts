import { getBlockType, registerBlockBindingsSource } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';
import { escapeText } from '../checks/text/edits';
import type { Entries } from '../guidelines/types';
import { store } from '../store';
import type { Select } from '../store/block-types';
import { isPublic } from './is-public';

interface Request {
	select: Select;
	clientId: string;
	bindings: Record< string, { args?: { category?: string } } >;
}

const entriesOf = ( select: Select ): Entries => select( store ).getEntries();

function getValues( {
	select,
	clientId,
	bindings,
}: Request ): Record< string, string > {
	const definitions = getBlockType(
		select( 'core/block-editor' ).getBlockName( clientId ) ?? ''
	)?.attributes;
	return Object.fromEntries(
		Object.entries( bindings ).map( ( [ attribute, { args } ] ) => {
			const entry = entriesOf( select ).get( args?.category ?? '' );
			const label = entry?.label ?? args?.category ?? '';
			const text = isPublic( entry )
				? entry.guidelines
				: sprintf(
						/* translators: %s: The name of a category. */
						__( 'Guideline: %s (not public)', 'editor-guidelines' ),
						label
				  );
			return [
				attribute,
				definitions?.[ attribute ]?.source === 'attribute'
					? text
					: escapeText( text ).replace( /\r\n?|\n/g, '<br>' ),
			];
		} )
	);
}

/** Read-only, as it has no `setValues`. Its label comes from the server. */
export function registerBindingsSource(): void {
	( registerBlockBindingsSource as ( source: object ) => void )( {
		name: 'editor-guidelines/guideline',
		getValues,
		getFieldsList: ( { select }: Request ) =>
			[ ...entriesOf( select ) ]
				.filter( ( [ , entry ] ) => isPublic( entry ) )
				.map( ( [ category, { label } ] ) => ( {
					label,
					type: 'string',
					args: { category },
				} ) ),
	} );
}
