import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { Excerpt } from '../../checks/excerpt';
import { API } from '../paths';
import { fetchSummary } from './audit';

const path = `${ API }/mend`;

export type Reason =
	| 'open'
	| 'quotation'
	| 'pattern'
	| 'ignored'
	| 'required'
	| 'by_hand';

/** It has either a key, or a reason why it is left. */
export interface Change extends Excerpt {
	key?: string;
	skipped?: Reason;
}

export interface NamedPost {
	id: number;
	title: string;
	edit_link: string | null;
}

export interface PreviewedPost extends NamedPost {
	hash: string;
	changes: Change[];
}

export interface SkippedPost extends NamedPost {
	message: string;
}

export interface Preview {
	posts: PreviewedPost[];
	skipped: SkippedPost[];
	checked: number;
	next: number | null;
}

export interface Order {
	id: number;
	hash: string;
	changes: string[];
}

export interface Run {
	id: string;
	label: string;
	date_gmt: string;
	/** How many are not undone. */
	posts: number;
	undone: boolean;
	finished: boolean;
}

export const fetchPreview = (
	rule: string,
	after: number
): Promise< Preview > =>
	apiFetch( { path: addQueryArgs( path, { rule, after } ) } );

/** About how many posts a preview will read: those with a finding, and those that the audit has yet to check. */
export async function fetchExtent( rule: string ): Promise< number > {
	const { checked, total, rules } = await fetchSummary();
	const found = rules.find( ( { id } ) => id === rule )?.posts ?? 0;
	return found + total - checked;
}

export const fixBatch = ( data: {
	rule: string;
	run?: string;
	posts: Order[];
	remaining: number;
	update_modified: boolean;
} ): Promise< {
	run: string | null;
	mended: number[];
	skipped: SkippedPost[];
} > => apiFetch( { path, method: 'POST', data } );

export const fetchRuns = (): Promise< Run[] > =>
	apiFetch( { path: `${ path }/runs` } );

export const undo = (
	run: string,
	after: number
): Promise< {
	restored: number[];
	skipped: SkippedPost[];
	next: number | null;
} > =>
	apiFetch( {
		path: `${ path }/runs/${ run }/undo`,
		method: 'POST',
		data: { after },
	} );
