/** Block markup as the editor saves it. */

export function block( name, html, attributes? ) {
	return `<!-- wp:${ name } ${
		attributes ? `${ JSON.stringify( attributes ) } ` : ''
	}-->\n${ html }\n<!-- /wp:${ name } -->`;
}

export const post = ( ...blocks ) => blocks.join( '\n\n' );

export const paragraph = ( text ) => block( 'paragraph', `<p>${ text }</p>` );

export const heading = ( text, level = 2 ) =>
	block(
		'heading',
		`<h${ level } class="wp-block-heading">${ text }</h${ level }>`,
		level === 2 ? undefined : { level }
	);

export const list = ( ...items ) =>
	block(
		'list',
		`<ul class="wp-block-list">${ post(
			...items.map( ( item ) =>
				block( 'list-item', `<li>${ item }</li>` )
			)
		) }</ul>`
	);

export const IMAGE = '/wp-includes/images/w-logo-blue.png';

export const image = ( alt = '' ) =>
	block(
		'image',
		`<figure class="wp-block-image"><img src="${ IMAGE }" alt="${ alt }"/></figure>`
	);

export const button = ( text, style? ) =>
	block(
		'button',
		`<div class="wp-block-button${
			style ? ` is-style-${ style }` : ''
		}"><a class="wp-block-button__link wp-element-button">${ text }</a></div>`,
		style && { className: `is-style-${ style }` }
	);

export const buttons = ( ...inner ) =>
	block(
		'buttons',
		`<div class="wp-block-buttons">${ post( ...inner ) }</div>`
	);

export const group = ( attributes, ...inner ) =>
	block(
		'group',
		`<div class="wp-block-group">${ post( ...inner ) }</div>`,
		attributes
	);

export const separator = () =>
	block(
		'separator',
		'<hr class="wp-block-separator has-alpha-channel-opacity"/>'
	);

export const bound = ( category ) =>
	block( 'paragraph', '<p>Own text</p>', {
		metadata: {
			bindings: {
				content: {
					source: 'editor-guidelines/guideline',
					args: { category },
				},
			},
		},
	} );
