import { Button, ExternalLink } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { MouseEvent } from 'react';
import type { Finding } from '../../../types';
import type { OpenFinding } from '../../store/types';
import { fix } from '../run/fix';
import { ignore, ignoredEntries } from '../run/ignore';
import { fixLabel } from './fix-label';

/** Gets the button that was pressed, which is about to go, and what it does. That gives its result in words. */
export type Act = (
	control: Element,
	action: () => Promise< string | undefined >
) => void;

interface Props {
	item: OpenFinding;
	act: Act;
}

/** A button for each replacement that can be made. */
export function FixButtons( {
	item,
	act,
	variant = 'secondary',
}: Props & { variant?: 'primary' | 'secondary' } ) {
	const registry = useRegistry();
	return item.choices.map( ( choice, place ) => (
		<Button
			key={ choice }
			size="small"
			variant={ place ? 'secondary' : variant }
			className="editor-guidelines-finding__fix"
			onClick={ ( { currentTarget }: MouseEvent ) =>
				act( currentTarget, () => fix( registry, [ item ], choice ) )
			}
		>
			{ fixLabel( item.finding.text, choice ) }
		</Button>
	) );
}

/** `isOnly` where it is the one way to ignore that is offered. */
export function IgnoreButton( {
	item,
	act,
	where,
	isOnly,
}: Props & { where: 'here' | 'post'; isOnly?: boolean } ) {
	const canIgnore = useSelect(
		( select ) => !! ignoredEntries( select ),
		[]
	);
	const labels = {
		here: __( 'Ignore here', 'editor-guidelines' ),
		post: __( 'Ignore in this post', 'editor-guidelines' ),
	};
	return (
		canIgnore &&
		item.finding.level !== 'required' && (
			<Button
				size="small"
				variant="tertiary"
				onClick={ ( { currentTarget }: MouseEvent ) =>
					act( currentTarget, () => ignore( item, where ) )
				}
			>
				{ isOnly
					? __( 'Ignore', 'editor-guidelines' )
					: labels[ where ] }
			</Button>
		)
	);
}

export function WhyLink( {
	finding: { link = '', name },
}: {
	finding: Finding;
} ) {
	return (
		/^https?:\/\//i.test( link ) && (
			<ExternalLink href={ link } title={ name }>
				{ __( 'Why', 'editor-guidelines' ) }
			</ExternalLink>
		)
	);
}
