import { FormTokenField } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useCallback, useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { TermSlugs } from '../../../types';
import type { Limited } from '../../guidelines/section-limits';
import { loadPostTerms } from '../../store/admin/post-terms';
import { useSite } from '../../store/use-site';
import {
	UNMATCHED,
	sectionsIn,
	siteSection,
	unmatchedFault,
} from '../site-sections';
import type { SiteSection } from '../site-sections';
import { ErrorNotice } from './error-notice';

function SectionsField( {
	label,
	value,
	onChange,
}: {
	label: string;
	value?: TermSlugs;
	onChange: ( value?: TermSlugs ) => void;
} ) {
	const { taxonomies } = useSite();
	const [ error, setError ] = useState( '' );
	const load = useCallback( ( search: string ) => {
		setError( '' );
		loadPostTerms( search.trim() ).catch( () =>
			setError(
				__(
					'The site’s post categories and tags could not be loaded. Try again.',
					'editor-guidelines'
				)
			)
		);
	}, [] );
	const search = useDebounce( load, 250 );
	const known = useMemo(
		() =>
			Object.entries( taxonomies ).flatMap( ( [ name, { terms } ] ) =>
				terms
					.map( ( { slug } ) => siteSection( name, slug ) )
					.sort( ( a, b ) => a.label.localeCompare( b.label ) )
			),
		[ taxonomies ]
	);
	const chosen = sectionsIn( value );

	/** A token is a label from the list, or a name that was typed. */
	function find( token: string ): SiteSection | undefined {
		const all = [ ...chosen, ...known ].filter(
			( { taxonomy } ) => taxonomy !== UNMATCHED
		);
		return (
			all.find( ( one ) => one.label === token ) ??
			all.find(
				( { name } ) => name.toLowerCase() === token.toLowerCase()
			)
		);
	}
	function change( tokens: string[] ): void {
		const limit: TermSlugs = {};
		for ( const token of tokens ) {
			const { taxonomy, slug } =
				find( token ) ?? siteSection( UNMATCHED, token );
			limit[ taxonomy ] = [
				...new Set( [ ...( limit[ taxonomy ] ?? [] ), slug ] ),
			];
			if ( taxonomy === UNMATCHED ) {
				load( token );
			}
		}
		onChange( Object.keys( limit ).length ? limit : undefined );
	}
	// A name may be typed before its section has loaded.
	useEffect( () => {
		if ( value?.[ UNMATCHED ]?.some( find ) ) {
			change( chosen.map( ( section ) => section.label ) );
		}
	} );

	return (
		<>
			<FormTokenField
				__experimentalExpandOnFocus
				__experimentalAutoSelectFirstMatch
				tokenizeOnBlur
				help=""
				label={ label }
				value={ chosen.map( ( section ) => section.label ) }
				suggestions={ known.map( ( section ) => section.label ) }
				onFocus={ () => load( '' ) }
				onInputChange={ search }
				onChange={ ( tokens ) => change( tokens as string[] ) }
			/>
			<ErrorNotice
				message={ error || unmatchedFault( { only_in: value } ) }
			/>
		</>
	);
}

/** Limits an entry or a check to sections of the site. */
export function SectionLimits( {
	value,
	onChange,
}: {
	value: Limited;
	onChange: ( fields: Limited ) => void;
} ) {
	return (
		<div className="editor-guidelines-stack">
			<SectionsField
				label={ __( 'Only in posts filed under', 'editor-guidelines' ) }
				value={ value.only_in }
				onChange={ ( limit ) => onChange( { only_in: limit } ) }
			/>
			<SectionsField
				label={ __( 'Not in posts filed under', 'editor-guidelines' ) }
				value={ value.not_in }
				onChange={ ( limit ) => onChange( { not_in: limit } ) }
			/>
			<p className="editor-guidelines-help">
				{ __(
					'Choose sections of the site by their post category or tag, such as Opinion. A post category includes those below it.',
					'editor-guidelines'
				) }
			</p>
		</div>
	);
}
