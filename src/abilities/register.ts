/** Abilities that run in the browser, where the unsaved post and the selection are. Their descriptions are for a model. */
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { workerFailure } from '../components/start-worker';
import { loadReview } from '../review/load';
import { store } from '../store';

// Not the server's category, which core may bring into this store at any time.
const category = 'editor-guidelines-editor';

export function register(): void {
	const abilities = dispatch( 'core/abilities' ) as Record<
		string,
		( ...args: unknown[] ) => void
	>;
	const add = (
		name: string,
		label: string,
		description: string,
		properties: object,
		callback: () => object
	): void =>
		abilities.registerAbility( {
			name: `editor-guidelines/${ name }`,
			label,
			description,
			category,
			callback,
			output_schema: { type: 'object', properties },
			meta: {
				annotations: {
					readonly: true,
					destructive: false,
					idempotent: true,
				},
			},
		} );

	const label = __( 'Guidelines', 'editor-guidelines' );
	abilities.registerAbilityCategory( category, {
		label,
		description: label,
	} );
	add(
		'get-selection-context',
		__( 'Guidelines for the selected block', 'editor-guidelines' ),
		'Returns the guidelines to follow for the selected block, or for the whole post if none is selected.',
		{
			text: { type: 'string' },
			version: { type: 'integer' },
			omitted: { type: 'array' },
		},
		() => select( store ).getContext( { selection: true } )
	);
	add(
		'get-findings',
		__( 'Findings in this post', 'editor-guidelines' ),
		"Returns what the guidelines' checks find in the open post, unsaved changes included.",
		{ findings: { type: 'array' } },
		async () => {
			const { whenChecked } = await loadReview();
			const findings = await whenChecked( () =>
				select( store ).getFindings()
			);
			if ( ! findings ) {
				throw new Error( workerFailure() );
			}
			return { findings };
		}
	);
}
