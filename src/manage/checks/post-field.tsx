/** The form of a `post_field` check, and the way to it from a count of Featured Image blocks. */
import { Notice, RadioControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Bounds } from '../../checks/bounds';
import type { Check } from '../../guidelines/types';
import { useSite } from '../../store/use-site';
import { ActionButton } from '../controls/action-button';
import { Choice, WholeNumber } from './field-controls';
import type { FieldProps } from './field-controls';

/** What choosing a field starts with. The others start at "at least one". */
const STARTS: Record< string, Bounds | undefined > = {
	title: { max: 70 },
	slug: { max: 60 },
};

function FeaturedImage( { values, set }: FieldProps ) {
	return (
		<RadioControl
			label={ __( 'A post', 'editor-guidelines' ) }
			selected={ values.min ? 'needs' : String( values.max ) }
			options={ [
				{
					value: 'needs',
					label: __( 'Needs a featured image', 'editor-guidelines' ),
				},
				{
					value: '0',
					label: __( 'Must not have one', 'editor-guidelines' ),
				},
			] }
			onChange={ ( choice ) =>
				set(
					choice === 'needs'
						? { min: 1, max: undefined }
						: { min: undefined, max: 0 }
				)
			}
		/>
	);
}

export function PostField( props: FieldProps ) {
	const { field, values, set } = props;
	const { taxonomies } = useSite().postFields;
	const chosen = String( values.field ?? '' );
	const choices: Record< string, string > = {
		featured_image: __( 'Featured image', 'editor-guidelines' ),
		...Object.fromEntries(
			Object.entries( taxonomies ).flatMap( ( [ name, taxonomy ] ) =>
				taxonomy && ( taxonomy.isOffered || name === chosen )
					? [ [ name, taxonomy.label ] ]
					: []
			)
		),
		title: __( 'Title, in characters', 'editor-guidelines' ),
		excerpt: __( 'Excerpt, in characters', 'editor-guidelines' ),
		slug: __( 'Slug, in characters', 'editor-guidelines' ),
		internal_links: __( 'Links to this site', 'editor-guidelines' ),
		external_links: __( 'Links to other sites', 'editor-guidelines' ),
	};
	choices[ chosen ] ??= sprintf(
		/* translators: %s: The name of a taxonomy. */
		__( '%s (not on this site now)', 'editor-guidelines' ),
		chosen
	);
	const help = taxonomies[ chosen ]?.defaultTerm
		? __(
				'The one that WordPress gives a post by default does not count.',
				'editor-guidelines'
		  )
		: field.help;
	const bounds = {
		min: __( 'At least', 'editor-guidelines' ),
		max: __( 'At most', 'editor-guidelines' ),
	};

	return (
		<>
			<Choice
				{ ...props }
				field={ { ...field, choices, help } }
				set={ ( changes ) =>
					set( {
						min: undefined,
						max: undefined,
						...( STARTS[ String( changes.field ) ] ?? { min: 1 } ),
						...changes,
					} )
				}
			/>
			{ chosen === 'featured_image' ? (
				<FeaturedImage { ...props } />
			) : (
				Object.entries( bounds ).map( ( [ name, label ] ) => (
					<WholeNumber
						key={ name }
						{ ...props }
						field={ { name, label } }
					/>
				) )
			) }
		</>
	);
}

export function FeaturedImageAdvice( {
	id,
	check,
	onChange,
}: {
	id: string;
	check: Check;
	onChange: ( check: Check ) => void;
} ) {
	return (
		id === 'core/post-featured-image' &&
		check.type === 'count' && (
			<Notice status="info" isDismissible={ false }>
				<p>
					{ __(
						'This counts blocks in a post’s content. Most themes show the featured image without one.',
						'editor-guidelines'
					) }
				</p>
				<ActionButton
					onClick={ () =>
						onChange( {
							...check,
							type: 'post_field',
							field: 'featured_image',
							min: 1,
							max: undefined,
						} )
					}
				>
					{ __( 'Ask for a featured image', 'editor-guidelines' ) }
				</ActionButton>
			</Notice>
		)
	);
}
