import { Button, TextControl, TextareaControl } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { countCharacters } from '../../guidelines/limits';

interface Props {
	label: string;
	value: string;
	limit: number;
	help?: string;
	/** A single line if left out. */
	rows?: number;
	onChange: ( value: string ) => void;
}

function describeRoom( left: number ): string {
	return left < 0
		? sprintf(
				/* translators: %d: A number. */
				_n(
					'%d character too many',
					'%d characters too many',
					-left,
					'editor-guidelines'
				),
				-left
		  )
		: sprintf(
				/* translators: %d: A number. */
				_n(
					'%d character left',
					'%d characters left',
					left,
					'editor-guidelines'
				),
				left
		  );
}

/** A field with a limit. It takes more than fits, so that nothing pasted is cut short. */
export function LimitedText( {
	label,
	value,
	limit,
	help,
	rows,
	onChange,
}: Props ) {
	const ref = useRef< HTMLDivElement >( null );
	const left = limit - countCharacters( value );
	const shared = {
		label,
		value,
		help,
		onChange,
		dir: 'auto',
		'aria-invalid': left < 0,
	};
	return (
		<div className="editor-guidelines-field" ref={ ref }>
			{ rows ? (
				<TextareaControl rows={ rows } { ...shared } />
			) : (
				<TextControl { ...shared } />
			) }
			{ !! value && (
				<Button
					className="editor-guidelines-field__clear"
					variant="link"
					aria-label={ sprintf(
						/* translators: %s: The name of a field. */
						__( 'Clear %s', 'editor-guidelines' ),
						label
					) }
					onClick={ () => {
						onChange( '' );
						ref.current
							?.querySelector< HTMLElement >( 'textarea, input' )
							?.focus();
					} }
				>
					{ __( 'Clear', 'editor-guidelines' ) }
				</Button>
			) }
			<div
				aria-live="polite"
				className={ `editor-guidelines-field__room${
					left < 0 ? ' is-over' : ''
				}` }
			>
				{ left <= limit / 10 && describeRoom( left ) }
			</div>
		</div>
	);
}
