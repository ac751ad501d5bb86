import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { Finding, Level } from '../../../types';
import type { Excerpt } from '../../checks/excerpt';
import { API } from '../paths';
import { fetchPage } from './page';
import type { Page } from './page';

/** A rule, or one term of a list. */
export interface AuditedRule {
	id: string;
	entry: string;
	level: Level;
	term?: string;
	label: string;
	description: string;
	findings: number;
	posts: number;
	fixable: number;
	ignored: number;
}

export interface Day {
	date: string;
	clean: number;
	total: number;
}

export interface Summary {
	checked: number;
	total: number;
	clean: number;
	failed: number;
	/** With each term in place of its list. */
	rules: AuditedRule[];
	lists: AuditedRule[];
	/** Null for a user who may not edit all posts. */
	trend: Day[] | null;
}

export interface Sample extends Finding {
	excerpt: Excerpt | null;
	/** Opens the editor at it. */
	edit_link: string;
}

export interface AuditedPost {
	id: number;
	title: string;
	edit_link: string;
	post_type: string;
	status: string;
	author: string;
	categories: string[];
	date: string;
	findings: number;
	required: number;
	/** The reasons for which it was published anyway. */
	overrides: string[];
	error: string | null;
	samples: Sample[];
}

export type Choices = Record<
	'author' | 'category' | 'status',
	Array< { value: string; label: string } >
>;

export type PostQuery = Record< string, string | number | undefined >;

const path = `${ API }/audit`;

export const fetchSummary = (): Promise< Summary > =>
	apiFetch( { path: `${ path }/summary` } );

export const fetchChoices = (): Promise< Choices > =>
	apiFetch( { path: `${ path }/filters` } );

export const fetchAuditedPosts = (
	query: PostQuery
): Promise< Page< AuditedPost > > =>
	fetchPage( addQueryArgs( `${ path }/posts`, query ) );

/** The posts after an ID, with all their findings. */
export const fetchExportBatch = (
	query: PostQuery,
	after: number
): Promise< {
	posts: AuditedPost[];
	remaining: number;
	next: number | null;
} > =>
	apiFetch( {
		path: addQueryArgs( `${ path }/export`, { ...query, after } ),
	} );

/** Checks posts that are out of date for a moment. */
export const runAudit = ( rebuild = false ): Promise< { done: boolean } > =>
	apiFetch( { path: `${ path }/run`, method: 'POST', data: { rebuild } } );
