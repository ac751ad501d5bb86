import { Button, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

const FIRST = 3;

export function Warnings( { warnings }: { warnings: string[] } ) {
	const [ isOpen, setOpen ] = useState( false );
	const more = warnings.length - FIRST;
	return (
		warnings.length > 0 && (
			<Notice
				status="warning"
				isDismissible={ false }
				spokenMessage={ warnings.slice( 0, FIRST ).join( ' ' ) }
			>
				<ul className="editor-guidelines-lines">
					{ warnings
						.slice( 0, isOpen ? undefined : FIRST )
						.map( ( warning, key ) => (
							<li key={ key }>{ warning }</li>
						) ) }
					{ more > 0 && (
						<li>
							<Button
								variant="link"
								aria-expanded={ isOpen }
								onClick={ () => setOpen( ! isOpen ) }
							>
								{ isOpen
									? __( 'Show less', 'editor-guidelines' )
									: sprintf(
											/* translators: %d: A number. */
											_n(
												'Show %d more warning',
												'Show %d more warnings',
												more,
												'editor-guidelines'
											),
											more
									  ) }
							</Button>
						</li>
					) }
				</ul>
			</Notice>
		)
	);
}
