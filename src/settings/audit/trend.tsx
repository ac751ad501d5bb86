import { gmdateI18n } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';
import type { Day } from '../../store/admin/audit';
import { formatShare } from './numbers';

const [ WIDTH, HEIGHT, MARGIN ] = [ 280, 56, 4 ];

/** The least that the chart's height stands for, so that a small change does not look like a cliff. */
const LEAST_SPAN = 0.1;

const describe = ( { date, clean, total }: Day ): string =>
	sprintf(
		/* translators: 1: A percentage. 2: A date. */
		__( '%1$s on %2$s', 'editor-guidelines' ),
		formatShare( clean, total ),
		/* translators: A short date, in the format of PHP's date(). */
		gmdateI18n( __( 'M j, Y', 'editor-guidelines' ), `${ date }T12:00:00Z` )
	);

/** How the share of clean posts has moved. */
export function Trend( { days }: { days: Day[] } ) {
	if ( days.length < 2 ) {
		return (
			<p className="editor-guidelines-hint">
				{ __(
					'From tomorrow, a chart shows how this has moved.',
					'editor-guidelines'
				) }
			</p>
		);
	}
	const [ first, last ] = [ days[ 0 ], days[ days.length - 1 ] ];
	const shares = days.map( ( { clean, total } ) => clean / total );
	const middle = ( Math.min( ...shares ) + Math.max( ...shares ) ) / 2;
	const span = Math.max( LEAST_SPAN, 2 * ( Math.max( ...shares ) - middle ) );
	const since = ( { date }: Day ): number =>
		Date.parse( date ) - Date.parse( first.date );
	const points = days.map( ( day, place ) => [
		MARGIN + ( ( WIDTH - 2 * MARGIN ) * since( day ) ) / since( last ),
		HEIGHT / 2 -
			( ( HEIGHT - 2 * MARGIN ) * ( shares[ place ] - middle ) ) / span,
	] );
	const [ x, y ] = points[ points.length - 1 ];
	return (
		<figure
			className="editor-guidelines-trend"
			aria-label={ __(
				'The share of clean posts over time',
				'editor-guidelines'
			) }
		>
			<svg viewBox={ `0 0 ${ WIDTH } ${ HEIGHT }` } aria-hidden>
				<polyline points={ points.join( ' ' ) } />
				<circle cx={ x } cy={ y } r={ 3 } />
			</svg>
			<figcaption>
				<span>{ describe( first ) }</span>{ ' ' }
				<span>{ describe( last ) }</span>
			</figcaption>
		</figure>
	);
}
