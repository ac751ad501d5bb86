import { useRegistry } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import type { Finding } from '../../types';
import { onDemand } from '../components/on-demand';
import { editedPosts } from '../store/edited-posts';

export interface Refused {
	/** The post that is open, or one that was saved along with it. */
	type: string;
	id: number;
	message: string;
	findings: Finding[];
	/** The status that was asked for. */
	status: string;
	/** The one that it has. */
	saved: string;
}

const RefusalDialog = onDemand(
	() => import( /* webpackChunkName: "refusal" */ './show/refusal-dialog' )
);

const SAVE_ONLY = [ 'publish', 'future', 'private' ];

// The editor keeps a post's last error, and gives it again on coming back from a template.
const explained = new WeakSet< object >();

/** Explains it when the server refuses to publish a post or to save a pattern. The server alone decides that. */
export function Refusal() {
	const registry = useRegistry();
	const [ queue, setQueue ] = useState< Refused[] >( [] );

	useEffect( () => {
		const core = registry.select( 'core' );
		function explain( type: string, id: number, isOpen = false ): void {
			const key = [ 'postType', type, id ];
			const error = core.getLastEntitySaveError( ...key );
			if (
				error?.code !== 'editor_guidelines_unmet' ||
				explained.has( error )
			) {
				return;
			}
			explained.add( error );
			const saved = core.getRawEntityRecord( ...key ).status;
			const { status } = core.getEditedEntityRecord( ...key );
			// Saved along with others, a post is sent twice.
			setQueue( ( waiting ) =>
				waiting.some( ( refused ) => refused.id === id )
					? waiting
					: [
							...waiting,
							{
								type,
								id,
								status,
								saved,
								message: error.message,
								findings: error.data.findings,
							},
					  ]
			);
			// "Save draft" would be refused too, and Publish asks again. Where the only button is Save, the choice has to stay.
			if ( isOpen && ! SAVE_ONLY.includes( saved ) ) {
				registry
					.dispatch( 'core' )
					.editEntityRecord(
						...key,
						{ status: saved },
						{ undoIgnore: true }
					);
			}
		}
		return registry.subscribe( () => {
			const { id, type } = registry
				.select( 'core/editor' )
				.getCurrentPost();
			explain( type, id, true );
			editedPosts( registry.select ).forEach( ( { name, key } ) =>
				explain( name, Number( key ) )
			);
		}, 'core' );
	}, [ registry ] );

	return (
		queue.length > 0 && (
			<RefusalDialog
				key={ queue[ 0 ].id }
				{ ...queue[ 0 ] }
				onClose={ () => setQueue( ( waiting ) => waiting.slice( 1 ) ) }
			/>
		)
	);
}
