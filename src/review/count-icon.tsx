import { useSelect } from '@wordpress/data';
import { guidelinesIcon } from '../components/icon';
import { store } from '../store';

/** The sidebar's icon, with the number of findings. */
export function CountIcon() {
	const findings = useSelect(
		( select ) => select( store ).getFindings(),
		[]
	);
	const isRequired = findings.some( ( { level } ) => level === 'required' );
	return (
		<span className="editor-guidelines-count">
			{ guidelinesIcon }
			{ findings.length > 0 && (
				<span
					className={ `editor-guidelines-count__number${
						isRequired ? ' is-required' : ''
					}` }
				>
					{ findings.length > 99 ? '99+' : findings.length }
				</span>
			) }
		</span>
	);
}
