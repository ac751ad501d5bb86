import { useSelect } from '@wordpress/data';
import { store } from '.';
import type { State } from './types';

export const useSite = (): State[ 'site' ] =>
	useSelect( ( select ) => select( store ).getSite(), [] );
