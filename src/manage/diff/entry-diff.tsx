import { select } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { Card } from '../../components/card';
import type { Entry } from '../../guidelines/types';
import { store } from '../../store';
import { titleOf } from '../../store/block-types';
import { checkLines } from '../checks/catalog';
import { describeLimits } from '../site-sections';
import { FieldDiffs } from './word-diff';
import type { Difference } from './word-diff';

type MaybeEntry = Entry | null | undefined;

/** The fields in which two states of an entry differ, in words. */
export function compareEntries(
	id: string,
	before: MaybeEntry,
	after: MaybeEntry
): Difference[] {
	const { postTypes, categories } = select( store ).getSite();
	const field = (
		label: string,
		read: ( entry: Entry ) => string | undefined
	): Difference => ( {
		label,
		before: read( before ?? { guidelines: '' } ) ?? '',
		after: read( after ?? { guidelines: '' } ) ?? '',
	} );
	// A list of 2,000 terms shows only the lines that changed.
	const [ was, is ] = [ before, after ].map(
		( entry ) =>
			new Set(
				entry?.checks?.flatMap( ( check ) => checkLines( id, check ) )
			)
	);
	const only = ( lines: Set< string >, others: Set< string > ): string =>
		[ ...lines ].filter( ( line ) => ! others.has( line ) ).join( '\n' );
	const checks = {
		label: __( 'Checks', 'editor-guidelines' ),
		before: only( was, is ),
		after: only( is, was ),
	};

	return [
		field(
			__( 'Name', 'editor-guidelines' ),
			( entry ) => entry.label ?? categories[ id ]?.label
		),
		field( '', ( entry ) => entry.guidelines ),
		...Object.keys( { ...before?.variants, ...after?.variants } ).map(
			( key ) =>
				field(
					titleOf( select, id, key ),
					( entry ) => entry.variants?.[ key ]?.guidelines
				)
		),
		field(
			__( 'Only for', 'editor-guidelines' ),
			( entry ) =>
				entry.post_types
					?.map( ( name ) => postTypes[ name ] ?? name )
					.join( ', ' )
		),
		field( __( 'Sections of the site', 'editor-guidelines' ), ( entry ) =>
			describeLimits( entry ).join( '\n' )
		),
		field( __( 'Public', 'editor-guidelines' ), ( entry ) =>
			entry.public
				? __( 'Yes', 'editor-guidelines' )
				: __( 'No', 'editor-guidelines' )
		),
		checks,
	].filter( ( difference ) => difference.before !== difference.after );
}

interface Props {
	id: string;
	title: string;
	before: MaybeEntry;
	after: MaybeEntry;
	action?: ReactNode;
	children?: ReactNode;
}

export function Differences( {
	id,
	before,
	after,
}: Pick< Props, 'id' | 'before' | 'after' > ) {
	const differences = useMemo(
		() => compareEntries( id, before, after ),
		[ id, before, after ]
	);
	return <FieldDiffs differences={ differences } />;
}

export function EntryDiff( { title, action, children, ...entry }: Props ) {
	return (
		<Card
			heading={ title }
			action={ action }
			role="group"
			aria-label={ title }
		>
			{ children }
			<Differences { ...entry } />
		</Card>
	);
}
