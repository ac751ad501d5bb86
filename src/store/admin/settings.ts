import apiFetch from '@wordpress/api-fetch';
import { API } from '../paths';

export type Settings = Record< string, boolean >;

const path = `${ API }/settings`;

export const fetchSettings = (): Promise< Settings > => apiFetch( { path } );

export const saveSettings = ( data: Settings ): Promise< Settings > =>
	apiFetch( { path, method: 'POST', data } );
