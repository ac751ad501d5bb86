/** The block editor, as a person uses it. */
export class Editor {
	page;
	site;

	constructor( page, site ) {
		this.page = page;
		this.site = site;
	}

	get canvas() {
		return this.page.frameLocator( '[name="editor-canvas"]' );
	}

	/** The area that holds the inspector or our sidebar, whichever is open. */
	get side() {
		return this.page.getByRole( 'region', { name: 'Editor settings' } );
	}

	get inspector() {
		return this.page.getByRole( 'region', {
			name: 'Guidelines for this block',
		} );
	}

	/** Opens the findings, further guidelines and tips under the block's rule. */
	showDetails() {
		return this.inspector
			.getByRole( 'button', {
				name: /^\d+ (finding|more guideline|tip)/,
				expanded: false,
			} )
			.click();
	}

	get topBar() {
		return this.page.getByRole( 'region', { name: 'Editor top bar' } );
	}

	get sidebarToggle() {
		return this.topBar.getByRole( 'button', { name: /^Guidelines/ } );
	}

	button( name ) {
		return this.side.getByRole( 'button', {
			name,
			exact: typeof name === 'string',
		} );
	}

	/** The card at the word. */
	get card() {
		return this.page.getByRole( 'dialog', {
			name: 'Finding',
			exact: true,
		} );
	}

	async fixAll( count ) {
		await this.button( `Fix all (${ count })` ).click();
		await this.page
			.getByRole( 'button', { name: `Make ${ count } changes` } )
			.click();
	}

	/** Where the nth underline of some words is on the page, once it has been scrolled into view. */
	async boxOf( words, nth = 0 ) {
		const frame = await (
			await this.page.waitForSelector( '[name="editor-canvas"]' )
		).contentFrame();
		const found = await frame.waitForFunction(
			( [ text, place ] ) => {
				const range = [ ...window.CSS.highlights ]
					.flatMap( ( [ name, ranges ] ) =>
						name.endsWith( 'current' ) ? [] : [ ...ranges ]
					)
					.filter( ( other ) => String( other ) === text )
					.sort( ( a, b ) => a.compareBoundaryPoints( 0, b ) )[
					place
				];
				if ( ! range ) {
					return false;
				}
				const { top } = range.getBoundingClientRect();
				if ( top < 80 || top > window.innerHeight - 80 ) {
					window.scrollBy( 0, top - 200 );
				}
				const { x, y, width, height } = range.getClientRects()[ 0 ];
				const outer = window.frameElement.getBoundingClientRect();
				return { x: x + outer.x, y: y + outer.y, width, height };
			},
			[ words, nth ]
		);
		return found.jsonValue();
	}

	async middleOf( words, nth = 0 ) {
		const { x, y, width, height } = await this.boxOf( words, nth );
		return [ x + width / 2, y + height / 2 ];
	}

	async visit( user, address ) {
		await this.site.logIn( this.page.context(), user );
		await this.page.goto( `${ this.site.url }/wp-admin/${ address }` );
	}

	/** WordPress's own tabs and controls for the selected block, in order. */
	async coreControls() {
		await this.resolved();
		const all = await this.page
			.locator( '.block-editor-block-inspector' )
			.ariaSnapshot();
		return all
			.replace( /^- region "Guidelines for this block":\n( .*\n)*/m, '' )
			.replace( /#block-[\w-]+/g, '#block' );
	}

	/** Later pages come without the plugin, or with it again. */
	setBare( isBare ) {
		return this.page
			.context()
			.addCookies( [
				{ name: 'bare', value: isBare ? '1' : '0', url: this.site.url },
			] );
	}

	/** Opens a new draft that has this content. */
	async open( user, content = '', fields = {}, type = 'posts' ) {
		const post = await this.site.createPost(
			{ content, ...fields },
			user,
			type
		);
		await this.edit( user, post.id );
		return post;
	}

	async edit( user, id ) {
		await this.visit( user, `post.php?post=${ id }&action=edit` );
		await this.canvas
			.locator( '.is-root-container' )
			.first()
			.waitFor( { state: 'attached' } );
	}

	/** Waits until the editor has asked the server for nothing for half a second. Playwright's `networkidle` does not always come. */
	resolved() {
		return this.page.evaluate( async () => {
			const core = window.wp.data.select( 'core' );
			for ( let quiet = 0; quiet < 5;  ) {
				await new Promise( ( done ) => setTimeout( done, 100 ) );
				quiet = core.hasResolvingSelectors() ? 0 : quiet + 1;
			}
		} );
	}

	/** Selects the nth block of a type, and gives its client ID. */
	async select( name, index = 0 ) {
		const found = await this.page.waitForFunction(
			( [ type, nth ] ) =>
				window.wp.data
					.select( 'core/block-editor' )
					.getBlocksByName( type )[ nth ],
			[ name, index ]
		);
		const clientId = await found.jsonValue();
		await this.dispatch( 'core/block-editor', 'selectBlock', clientId );
		return clientId;
	}

	read( store, selector, ...args ) {
		return this.page.evaluate(
			( [ name, key, rest ] ) =>
				window.wp.data.select( name )[ key ]( ...rest ),
			[ store, selector, args ]
		);
	}

	dispatch( store, action, ...args ) {
		return this.page.evaluate(
			( [ name, key, rest ] ) =>
				void window.wp.data.dispatch( name )[ key ]( ...rest ),
			[ store, action, args ]
		);
	}

	content() {
		return this.read( 'core/editor', 'getEditedPostContent' );
	}

	isDirty() {
		return this.read( 'core/editor', 'isEditedPostDirty' );
	}

	async findings() {
		return ( await this.read( 'editor-guidelines', 'getFindings' ) ).map(
			( { text } ) => text
		);
	}

	selectedText() {
		return this.canvas
			.locator( 'body' )
			.evaluate( ( body ) =>
				String( body.ownerDocument.getSelection() )
			);
	}

	/** The underlined words, by level. */
	underlines() {
		return this.canvas
			.locator( 'body' )
			.evaluate( () =>
				Object.fromEntries(
					[ ...window.CSS.highlights ]
						.filter( ( [ name ] ) => ! name.endsWith( 'current' ) )
						.map( ( [ name, ranges ] ) => [
							name.split( '-' ).pop(),
							[ ...ranges ].map( String ).sort(),
						] )
				)
			);
	}

	notice( text ) {
		return this.page.getByTestId( 'snackbar' ).filter( { hasText: text } );
	}
}
