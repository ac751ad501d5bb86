import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { Finding } from '../../../types';
import { API } from '../paths';

export interface AuditedPost {
	id: number;
	title: string;
	edit_link: string;
	/** Admins' reasons for publishing it anyway. */
	overrides: string[];
	error: string | null;
	findings: Array< Finding & { entry: string; index: number } >;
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
