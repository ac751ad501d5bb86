import apiFetch from '@wordpress/api-fetch';
import { API } from '../paths';

export interface Settings {
	ai_plugin: boolean;
	offer_gutenberg: boolean;
	delete_on_uninstall: boolean;
	manager_roles: string[];
	/** The names of the roles that can be chosen. Only an admin gets them. */
	roles?: Record< string, string >;
}

const path = `${ API }/settings`;

export const fetchSettings = (): Promise< Settings > => apiFetch( { path } );

export const saveSettings = (
	data: Partial< Settings >
): Promise< Settings > => apiFetch( { path, method: 'POST', data } );
