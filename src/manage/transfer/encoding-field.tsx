import { Button, SelectControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { adminStore } from '../../store/admin';

/** By the languages that they are for, which is what an admin knows of a file. */
const encodings = (): Array< [ string, string[] ] > => [
	[
		__( 'Unicode', 'editor-guidelines' ),
		[ 'UTF-8', 'UTF-16LE', 'UTF-16BE' ],
	],
	[
		__( 'Western European', 'editor-guidelines' ),
		[ 'windows-1252', 'ISO-8859-15', 'macintosh' ],
	],
	[
		__( 'Central European', 'editor-guidelines' ),
		[ 'windows-1250', 'ISO-8859-2' ],
	],
	[ __( 'Arabic', 'editor-guidelines' ), [ 'windows-1256', 'ISO-8859-6' ] ],
	[ __( 'Baltic', 'editor-guidelines' ), [ 'windows-1257', 'ISO-8859-13' ] ],
	[ __( 'Chinese, simplified', 'editor-guidelines' ), [ 'GB18030' ] ],
	[ __( 'Chinese, traditional', 'editor-guidelines' ), [ 'Big5' ] ],
	[
		__( 'Cyrillic', 'editor-guidelines' ),
		[ 'windows-1251', 'KOI8-R', 'KOI8-U', 'ISO-8859-5' ],
	],
	[ __( 'Greek', 'editor-guidelines' ), [ 'windows-1253', 'ISO-8859-7' ] ],
	[ __( 'Hebrew', 'editor-guidelines' ), [ 'windows-1255', 'ISO-8859-8' ] ],
	[ __( 'Japanese', 'editor-guidelines' ), [ 'Shift_JIS', 'EUC-JP' ] ],
	[ __( 'Korean', 'editor-guidelines' ), [ 'EUC-KR' ] ],
	[ __( 'Thai', 'editor-guidelines' ), [ 'windows-874' ] ],
	[ __( 'Turkish', 'editor-guidelines' ), [ 'windows-1254' ] ],
	[ __( 'Vietnamese', 'editor-guidelines' ), [ 'windows-1258' ] ],
];

const focus = ( field: HTMLElement | null ): void => field?.focus();

/** A link, until it is asked for or the encoding is in doubt. Then it stays, so that it keeps focus. */
export function EncodingField( {
	value = '',
	isInDoubt,
}: {
	value?: string;
	isInDoubt: boolean;
} ) {
	const { previewImport } = useDispatch( adminStore );
	const [ isAsked, setAsked ] = useState( false );

	return isAsked || isInDoubt || value ? (
		<SelectControl
			__next40pxDefaultSize
			ref={ isAsked ? focus : undefined }
			label={ __( 'Encoding', 'editor-guidelines' ) }
			help={ __(
				'If letters look wrong in the preview, choose the one that the file was saved in.',
				'editor-guidelines'
			) }
			value={ value }
			options={ [
				{ value: '', label: __( 'Automatic', 'editor-guidelines' ) },
				...encodings().flatMap( ( [ languages, names ] ) =>
					names.map( ( name ) => ( {
						value: name,
						label: `${ languages } (${ name })`,
					} ) )
				),
			] }
			onChange={ ( encoding ) => {
				setAsked( true );
				previewImport( { encoding: encoding || undefined } );
			} }
		/>
	) : (
		<Button
			className="editor-guidelines-link"
			variant="link"
			onClick={ () => setAsked( true ) }
		>
			{ __(
				'Letters look wrong? Choose the encoding',
				'editor-guidelines'
			) }
		</Button>
	);
}
