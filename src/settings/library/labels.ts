import { __ } from '@wordpress/i18n';

export const typeOptions = () => [
	{ value: 'skill', label: __( 'Skill', 'editor-guidelines' ) },
	{ value: 'memory', label: __( 'Memory', 'editor-guidelines' ) },
	{ value: 'plan', label: __( 'Plan', 'editor-guidelines' ) },
];

export const statusOptions = () => [
	{ value: 'private', label: __( 'Private', 'editor-guidelines' ) },
	{ value: 'draft', label: __( 'Draft', 'editor-guidelines' ) },
	{ value: 'publish', label: __( 'Published', 'editor-guidelines' ) },
];
