import { ToggleControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Check, Entries } from '../../guidelines/types';
import { TryOne } from '../checks/trial/try-one';
import { Fields } from '../checks/type-fields';
import { useTitles } from '../use-titles';
import {
	checksOf,
	hasRule,
	optionFields,
	replaceChecks,
	switchRule,
} from './rules';
import type { Changes, houseRules } from './rules';

type Props = ReturnType< typeof houseRules >[ number ] & {
	entries: Entries;
	home: string;
	onChange: ( changes: Changes ) => void;
};

/** One rule of house style, in whichever categories its checks are. */
export function RuleSwitch( {
	rule,
	label,
	example,
	isEnglish,
	entries,
	home,
	onChange,
}: Props ) {
	const titleOf = useTitles();
	const active = checksOf( entries, home, rule ).filter(
		( { off } ) => ! off
	);
	const [ shown ] = active;
	const [ id = home ] =
		[ ...entries ].find(
			( [ , { checks } ] ) => checks?.includes( shown )
		) ?? [];
	const elsewhere = [ ...entries ]
		.filter(
			( [ other, { checks } ] ) =>
				other !== home && hasRule( checks, rule )
		)
		.map( ( other ) => titleOf( ...other ) );
	const help = [
		example,
		isEnglish && __( 'English only.', 'editor-guidelines' ),
		elsewhere.length &&
			sprintf(
				/* translators: %s: The names of categories or blocks. */
				__(
					'There is a check for this under: %s.',
					'editor-guidelines'
				),
				elsewhere.join( ', ' )
			),
	];

	// The option is the rule's, while each check has exceptions of its own.
	const set = ( fields: Partial< Check > ) =>
		onChange(
			replaceChecks(
				entries,
				'except' in fields ? [ shown ] : active,
				( check ) => ( { ...check, ...fields } )
			)
		);

	return (
		<div
			role="group"
			aria-label={ label }
			className="editor-guidelines-stack editor-guidelines-house-rule"
		>
			<ToggleControl
				label={ label }
				help={ help.filter( Boolean ).join( ' ' ) }
				checked={ !! shown }
				onChange={ ( isOn ) =>
					onChange( switchRule( entries, home, rule, isOn ) )
				}
			/>
			{ shown && (
				<>
					<Fields
						id={ id }
						fields={ optionFields( 'except' in shown ) }
						values={ shown }
						set={ set }
					/>
					<TryOne
						id={ id }
						check={ shown }
						onChange={ ( changed ) =>
							onChange(
								replaceChecks(
									entries,
									[ shown ],
									() => changed
								)
							)
						}
					/>
				</>
			) }
		</div>
	);
}
