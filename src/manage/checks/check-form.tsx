import { Button, SelectControl, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { checksQuotations, isOfWording } from '../../checks/quoted';
import { COMMON_FIELDS } from '../../checks/declarations';
import { levelLabels } from '../../components/level';
import { LIMITS } from '../../guidelines/limits';
import type { Check, Level } from '../../guidelines/types';
import { LimitedText } from '../controls/limited-text';
import { toOptions } from '../controls/options';
import { PostTypes } from '../controls/post-types';
import { SectionLimits } from '../controls/section-limits';
import { catalog } from './catalog';
import { FeaturedImageAdvice } from './post-field';
import { TryOne } from './trial/try-one';
import { Fields } from './type-fields';

interface Props {
	id: string;
	check: Check;
	/** With no check, to remove it. */
	onChange: ( check?: Check ) => void;
}

export function CheckForm( { id, check, onChange }: Props ) {
	const set = ( fields: Partial< Check > ) =>
		onChange( { ...check, ...fields } );
	const own = catalog().get( check.type )?.fields;
	const labels = COMMON_FIELDS.filter(
		( { name } ) =>
			[ 'name', 'link' ].includes( name ) &&
			! own?.some( ( field ) => field.name === name )
	);
	return (
		<div className="editor-guidelines-stack">
			<FeaturedImageAdvice
				id={ id }
				check={ check }
				onChange={ onChange }
			/>
			<ToggleControl
				label={ __( 'Use this check', 'editor-guidelines' ) }
				checked={ ! check.off }
				onChange={ ( isOn ) => set( { off: ! isOn || undefined } ) }
			/>
			<Fields id={ id } fields={ own } values={ check } set={ set } />
			<TryOne id={ id } check={ check } onChange={ onChange } />
			<SelectControl
				label={ __( 'Level', 'editor-guidelines' ) }
				help={ __(
					'A required check stops a post from being published.',
					'editor-guidelines'
				) }
				value={ check.level ?? 'warning' }
				options={ toOptions( levelLabels() ) }
				onChange={ ( level ) => set( { level: level as Level } ) }
			/>
			{ isOfWording( check ) && (
				<ToggleControl
					label={ __( 'Check quotations too', 'editor-guidelines' ) }
					help={ __(
						'Fix all never changes a quotation.',
						'editor-guidelines'
					) }
					checked={ checksQuotations( check, id ) }
					onChange={ ( isOn ) =>
						set( { quotations: isOn ? 'check' : 'skip' } )
					}
				/>
			) }
			{ ! own?.some( ( { name } ) => name === 'message' ) && (
				<LimitedText
					label={ __( 'Message (optional)', 'editor-guidelines' ) }
					value={ check.message ?? '' }
					limit={ LIMITS.note }
					onChange={ ( message ) =>
						set( { message: message || undefined } )
					}
				/>
			) }
			<Fields id={ id } fields={ labels } values={ check } set={ set } />
			<SectionLimits
				value={ check }
				onChange={ ( limits ) => set( { ...limits } ) }
			/>
			<PostTypes
				value={ check.post_types }
				onChange={ ( types ) =>
					set( { post_types: types.length ? types : undefined } )
				}
			/>
			<Button
				className="editor-guidelines-link"
				variant="link"
				isDestructive
				onClick={ () => onChange() }
			>
				{ __( 'Remove check', 'editor-guidelines' ) }
			</Button>
		</div>
	);
}
