import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { Disclosure } from '../controls/disclosure';
import { formatTime } from './format-time';

interface Props {
	revision: { version: number; author_name: string; date_gmt: string };
	note: string;
	children: ReactNode;
}

export function VersionRow( { revision, note, children }: Props ) {
	const byline = sprintf(
		/* translators: 1: A person's name. 2: A date and time. */
		__( '%1$s, %2$s', 'editor-guidelines' ),
		revision.author_name || __( 'Unknown', 'editor-guidelines' ),
		formatTime( revision.date_gmt )
	);
	return (
		<Disclosure
			title={ sprintf(
				/* translators: %d: A version number. */
				__( 'Version %d', 'editor-guidelines' ),
				revision.version
			) }
			lines={ [ byline, note ] }
		>
			{ children }
		</Disclosure>
	);
}
