import { dispatch, useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { useShortcut } from '@wordpress/keyboard-shortcuts';
import { registerPlugin } from '@wordpress/plugins';
import { useEffect, useState } from '@wordpress/element';
import type { ComponentType } from 'react';
import { Boundary } from '../../components/boundary';
import { PLUGIN } from '../../components/open-sidebar';
import { useLive } from '../run/live';
import { revealLinked } from './linked-finding';
import { closeCard } from './open-card';
import { step } from './step';
import type { Props } from './word-card';

const NEXT = 'editor-guidelines/next-finding';
const PREVIOUS = 'editor-guidelines/previous-finding';

/** The shortcuts, and the card, which is downloaded when it is first opened. */
function Host() {
	const registry = useRegistry();
	const open = useLive( ( { card } ) => card );
	const [ Card, setCard ] = useState< ComponentType< Props > >();
	const go = ( by: 1 | -1 ) => ( event: KeyboardEvent ) => {
		event.preventDefault();
		step( registry, by );
	};
	useEffect( () => revealLinked( registry ), [ registry ] );
	useShortcut( NEXT, go( 1 ) );
	useShortcut( PREVIOUS, go( -1 ) );
	useEffect( () => {
		if ( open && ! Card ) {
			import( /* webpackChunkName: "card" */ './word-card' ).then(
				( { WordCard } ) => setCard( () => WordCard ),
				() => {
					closeCard();
					registry
						.dispatch( 'core/notices' )
						.createErrorNotice(
							__(
								'This could not be loaded. Check your connection.',
								'editor-guidelines'
							),
							{ type: 'snackbar' }
						);
				}
			);
		}
	}, [ open, Card, registry ] );
	return (
		open &&
		Card && (
			<Boundary>
				<Card open={ open } />
			</Boundary>
		)
	);
}

export function startHost(): void {
	const { registerShortcut } = dispatch( 'core/keyboard-shortcuts' ) as {
		registerShortcut: ( shortcut: object ) => void;
	};
	for ( const [ name, character, description ] of [
		[ NEXT, 'j', __( 'Go to the next finding.', 'editor-guidelines' ) ],
		[
			PREVIOUS,
			'k',
			__( 'Go to the previous finding.', 'editor-guidelines' ),
		],
	] ) {
		registerShortcut( {
			name,
			category: 'global',
			description,
			keyCombination: { modifier: 'access', character },
		} );
	}
	registerPlugin( `${ PLUGIN }-card`, { render: Host } );
}
