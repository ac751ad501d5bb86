const { components, data, element, hooks, plugins } = window.wp;

// A check type, in the editor.
hooks.addFilter( 'editorGuidelines.checkTypes', 'harbour-desk', ( types ) => ( {
	...types,
	'harbour-desk/bearing': {
		label: 'Bearings',
		describe: () => 'Write a bearing with three digits.',
		find: ( check, { texts } ) =>
			( texts.join( '\n' ).match( /\b\d{1,2}°T/g ) ?? [] ).map(
				( text ) => ( {
					text,
					replacement: text.padStart( 5, '0' ),
					message: 'A bearing has three digits.',
				} )
			),
	},
} ) );

// A tip, from JavaScript.
data.dispatch( 'editor-guidelines' ).registerTip( 'harbour-desk/licence', {
	text: 'Renew the tide data licence each year.',
	blocks: [ 'core/table' ],
	capability: 'manage_options',
	order: 5,
} );

// A panel in the sidebar.
plugins.registerPlugin( 'harbour-desk', {
	render: () =>
		element.createElement(
			components.Fill,
			{ name: 'EditorGuidelinesSidebar' },
			element.createElement(
				components.PanelBody,
				{ title: 'Harbour Desk' },
				'Ask the desk about charts.'
			)
		),
} );

hooks.addFilter(
	'editorGuidelines.textAttributes',
	'harbour-desk',
	( paths, name ) =>
		name === 'harbour-desk/notice' ? [ 'data.heading' ] : paths
);
