import { downloadBlob } from '@wordpress/blob';
import { Button } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { toCsv } from '../../guidelines/csv';
import { explain } from '../../manage/explain';
import { fetchExportBatch } from '../../store/admin/audit';
import type { AuditedPost, PostQuery } from '../../store/admin/audit';
import { formatShare } from './numbers';
import { placeOf } from './place';

const HEADER = [
	'post',
	'title',
	'level',
	'check',
	'block',
	'text',
	'replacement',
	'message',
	'link',
	'sentence',
];

/** As on the screen. The server sends them by ID. */
const inOrderOf =
	( { orderby, order }: PostQuery ) =>
	( a: AuditedPost, b: AuditedPost ): number => {
		const count = orderby === 'required' ? orderby : 'findings';
		const difference =
			orderby === 'title' || orderby === 'date'
				? a[ orderby ].localeCompare( b[ orderby ] )
				: a[ count ] - b[ count ];
		return ( order === 'asc' ? 1 : -1 ) * ( difference || a.id - b.id );
	};

function rowsOf( {
	id,
	title,
	error,
	samples,
	edit_link: link,
}: AuditedPost ): Array< Array< string | number > > {
	return error
		? [ [ id, title, '', '', '', '', '', error, link, '' ] ]
		: samples.map( ( { excerpt, ...finding } ) => [
				id,
				title,
				finding.level,
				finding.check,
				finding.block ?? finding.field ?? '',
				finding.text,
				finding.replacement ?? '',
				finding.pattern
					? `${ placeOf( finding ) } · ${ finding.message }`
					: finding.message,
				finding.edit_link,
				excerpt ? excerpt.before + excerpt.text + excerpt.after : '',
		  ] );
}

/** Downloads every finding that the filters let through. */
export function ExportButton( { query }: { query: PostQuery } ) {
	const registry = useRegistry();
	const [ progress, setProgress ] = useState< string >();
	// Changes to stop the export that is under way.
	const turn = useRef( 0 );
	useEffect( () => () => void turn.current++, [] );

	async function download(): Promise< void > {
		const mine = ++turn.current;
		const posts: AuditedPost[] = [];
		setProgress( formatShare( 0, 1 ) );
		for ( let after: number | null = 0; after !== null;  ) {
			const batch = await fetchExportBatch( query, after );
			if ( mine !== turn.current ) {
				return;
			}
			posts.push( ...batch.posts );
			after = batch.next;
			setProgress(
				formatShare( posts.length, posts.length + batch.remaining || 1 )
			);
		}
		posts.sort( inOrderOf( query ) );
		setProgress( undefined );
		downloadBlob(
			'guidelines-audit.csv',
			toCsv( [ HEADER, ...posts.flatMap( rowsOf ) ] ),
			'text/csv'
		);
	}

	function stop(): void {
		turn.current++;
		setProgress( undefined );
	}

	function fail( error: unknown ): void {
		stop();
		registry
			.dispatch( 'core/notices' )
			.createErrorNotice( explain( error ), { type: 'snackbar' } );
	}

	return (
		<Button
			size="compact"
			variant="secondary"
			isBusy={ !! progress }
			onClick={ progress ? stop : () => download().catch( fail ) }
		>
			{ progress
				? sprintf(
						/* translators: %s: A percentage. */
						__( 'Stop the export (%s)', 'editor-guidelines' ),
						progress
				  )
				: __( 'Download CSV', 'editor-guidelines' ) }
		</Button>
	);
}
