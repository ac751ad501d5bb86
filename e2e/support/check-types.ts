import { readFileSync } from 'node:fs';

const declared = JSON.parse(
	readFileSync( 'includes/Checks/types.json', 'utf8' )
);

export const TYPES = Object.keys( declared ).filter( ( type ) => type !== '*' );
export const HOUSE_RULES = Object.keys( declared.mechanics.rules );
