import { select } from '@wordpress/data';
import { store } from '..';
import type { GuidelinesDocument } from '../../guidelines/types';
import { fetchChanged } from '../known';
import type { Request } from '../known';

/** The page came with the published guidelines, so only what differs from those is downloaded. */
export const fetchDocument = < Answer extends GuidelinesDocument >(
	request: Request
): Promise< Answer > => fetchChanged( request, select( store ).getPublished() );
