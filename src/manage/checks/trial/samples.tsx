import { Button, ExternalLink } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { Sentence } from '../../../components/excerpt';
import type { Sample } from '../../../store/admin/trial';
import { Pager, usePage } from '../../controls/pager';

const PAGE = 5;

/** In characters. A finding on a whole block has all of its text. */
const LONGEST = 300;

interface Props {
	samples: Sample[];
	onExcept: ( phrase: string ) => void;
}

function shorten( text: string ): string {
	const characters = [ ...text ];
	return characters.length > LONGEST
		? `${ characters.slice( 0, LONGEST ).join( '' ) }…`
		: text;
}

function SampleRow( {
	sample,
	onExcept,
}: { sample: Sample } & Pick< Props, 'onExcept' > ) {
	const { excerpt, text, message, title, exception } = sample;
	// A change of spaces alone would look like no change, or like the loss of the last space.
	const isFixed =
		excerpt?.fixed !== undefined &&
		excerpt.fixed.trim() !== excerpt.text.trim();
	const {
		before = shorten( text ),
		text: found = '',
		after = '',
	} = excerpt ?? {};
	return (
		<li className="editor-guidelines-sample">
			{ ( excerpt || text ) && (
				<Sentence
					before={ before }
					text={ isFixed ? found : shorten( found ) }
					fixed={ isFixed ? excerpt.fixed : undefined }
					after={ after }
				/>
			) }
			{ ! isFixed && <span dir="auto">{ message }</span> }
			<ExternalLink
				className="editor-guidelines-sample__post"
				href={ sample.edit_link }
			>
				{ title || __( '(no title)', 'editor-guidelines' ) }
			</ExternalLink>
			{ exception && (
				<Button variant="link" onClick={ () => onExcept( exception ) }>
					{ sprintf(
						/* translators: %s: A phrase. */
						__( 'Make “%s” an exception', 'editor-guidelines' ),
						exception
					) }
				</Button>
			) }
		</li>
	);
}

/** Sentences from the site's posts, with the fix where there is one. It keeps its page while they are fetched again. */
export function Samples( { samples, onExcept }: Props ) {
	const { shown, pager } = usePage( samples, PAGE );
	return (
		shown.length > 0 && (
			<>
				<ul
					className="editor-guidelines-samples"
					aria-label={ __( 'Samples', 'editor-guidelines' ) }
				>
					{ shown.map( ( sample, key ) => (
						<SampleRow
							key={ key }
							sample={ sample }
							onExcept={ onExcept }
						/>
					) ) }
				</ul>
				<Pager { ...pager } />
			</>
		)
	);
}
