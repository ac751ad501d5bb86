import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { Finding } from '../../../types';
import { API } from '../paths';

export interface AuditedFinding extends Finding {
	entry: string;
	index: number;
	/** Where to edit its pattern, if it is in one and this user may. */
	pattern_link?: string | null;
}

export interface AuditedPost {
	id: number;
	title: string;
	edit_link: string;
	/** Admins' reasons for publishing it anyway. */
	overrides: string[];
	error: string | null;
	findings: AuditedFinding[];
}

export interface AuditBatch {
	posts: AuditedPost[];
	checked: number;
	total: number;
	next: number | null;
}

export function fetchAuditBatch(
	postType: string,
	after: number
): Promise< AuditBatch > {
	return apiFetch( {
		path: addQueryArgs( `${ API }/audit`, {
			after,
			post_type: postType || undefined,
		} ),
	} );
}
