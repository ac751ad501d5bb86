import { Button } from '@wordpress/components';
import { useDebouncedInput } from '@wordpress/compose';
import { useCallback, useEffect, useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import { LIMITS } from '../../guidelines/limits';
import { openOffers } from '../../checks/offers';
import type { Check } from '../../guidelines/types';
import { fetchOffers } from '../../store/admin/offers';
import { useFetched } from '../use-fetched';
import { summarize } from './catalog';

const SHOWN = 5;

/** Buttons for the checks that an entry's text asks for. Without the server there are none, and nothing else is lost. */
export function CheckOffers( {
	id,
	text,
	checks,
	onAccept,
}: {
	id: string;
	text: string;
	checks: Check[];
	onAccept: ( offers: Check[] ) => void;
} ) {
	const [ , setText, settled ] = useDebouncedInput( text );
	useEffect( () => setText( text ), [ text, setText ] );
	const { data } = useFetched(
		useCallback(
			async () =>
				settled.trim() && settled.length <= LIMITS.guideline
					? fetchOffers( id, settled )
					: [],
			[ id, settled ]
		)
	);
	const offers = useMemo(
		() => openOffers( data ?? [], checks ),
		[ data, checks ]
	);
	const button = ( label: string, accepted: Check[] ) => (
		<Button
			key={ label }
			__next40pxDefaultSize
			className="editor-guidelines-suggestion"
			variant="tertiary"
			icon={ plus }
			onClick={ () => onAccept( accepted ) }
		>
			{ label }
		</Button>
	);
	return (
		<>
			{ offers.slice( 0, SHOWN ).map( ( check ) =>
				button(
					sprintf(
						/* translators: %s: What a check asks for. */
						__( 'Check this: %s', 'editor-guidelines' ),
						summarize( id, check )
					),
					[ check ]
				)
			) }
			{ offers.length > SHOWN &&
				button(
					sprintf(
						/* translators: %d: A number. */
						__(
							'Check all %d rules in this text',
							'editor-guidelines'
						),
						offers.length
					),
					offers
				) }
		</>
	);
}
