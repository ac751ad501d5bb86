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

/** Roles are added and removed one by one: a whole list could be out of date. */
export type SettingsChange = Partial<
	Omit< Settings, 'manager_roles' | 'roles' > &
		Record< 'add_manager_roles' | 'remove_manager_roles', string[] >
>;

export const withChange = (
	settings: Settings,
	{
		add_manager_roles: added = [],
		remove_manager_roles: removed = [],
		...switches
	}: SettingsChange
): Settings => ( {
	...settings,
	...switches,
	manager_roles: [ ...settings.manager_roles, ...added ].filter(
		( role ) => ! removed.includes( role )
	),
} );

const path = `${ API }/settings`;

export const fetchSettings = (): Promise< Settings > => apiFetch( { path } );

export const saveSettings = ( data: SettingsChange ): Promise< Settings > =>
	apiFetch( { path, method: 'POST', data } );
