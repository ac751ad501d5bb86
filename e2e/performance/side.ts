import { Editor } from '../support/editor';

/** One side of a comparison: a browser of its own, with or without the plugin. */
export class Side {
	context;
	site;
	isBare;
	editor;
	devtools;

	static async open( browser, site, isBare ) {
		const side = Object.assign( new Side(), { site, isBare } );
		side.context = await browser.newContext( {
			viewport: { width: 1280, height: 900 },
			reducedMotion: 'reduce',
		} );
		await site.logIn( side.context, 'author' );
		return side;
	}

	/** A page has a speed of its own, from what its process compiled and collected, so no page serves two rounds. */
	async renew() {
		await this.editor?.page.close();
		const page = await this.context.newPage();
		this.editor = new Editor( page, this.site );
		await this.editor.setBare( this.isBare );
		this.devtools = await this.context.newCDPSession( page );
		await this.devtools.send( 'Performance.enable', {
			timeDomain: 'threadTicks',
		} );
	}

	/** The main thread's CPU time since the page opened, in milliseconds. */
	async cpu() {
		const { metrics } = await this.devtools.send(
			'Performance.getMetrics'
		);
		return (
			metrics.find( ( { name } ) => name === 'TaskDuration' ).value * 1000
		);
	}

	/** Gives the CPU time until it could be typed in. */
	async load( id ) {
		await this.editor.edit( 'author', id );
		await this.editor.canvas
			.locator( '[data-type="core/paragraph"]' )
			.first()
			.waitFor();
		const ready = await this.cpu();
		await this.editor.dispatch(
			'core/editor',
			'lockPostAutosaving',
			'bench'
		);
		await this.editor.resolved();
		return ready;
	}

	/** The main thread is idle while the worker checks, so that is no sign of having finished. */
	checked( count ) {
		return this.editor.page.waitForFunction(
			( expected ) =>
				window.wp.data.select( 'editor-guidelines' ).getFindings()
					.length === expected,
			count,
			{ polling: 250, timeout: 120_000 }
		);
	}

	/** Types a word at the caret, and gives the milliseconds from the space after it until it is underlined. */
	async timeToUnderline( word ) {
		const { canvas, page } = this.editor;
		await page.keyboard.type( ` ${ word }` );
		const timing = await canvas
			.locator( 'body' )
			.evaluateHandle( ( { ownerDocument } ) => {
				const { highlights } = window.CSS;
				const node = () => ownerDocument.getSelection().focusNode;
				let pressed;
				ownerDocument.addEventListener(
					'keydown',
					( event ) => ( pressed = event.timeStamp ),
					true
				);
				const delay = new Promise( ( resolve ) => {
					highlights.set = ( name, ranges ) => {
						const isAtCaret = [ ...ranges ].some(
							( range ) =>
								range.endContainer === node() &&
								range.endOffset === node().length - 1
						);
						if ( pressed && isAtCaret ) {
							window.requestAnimationFrame( () =>
								resolve( performance.now() - pressed )
							);
						}
						return Object.getPrototypeOf( highlights ).set.call(
							highlights,
							name,
							ranges
						);
					};
				} );
				return { delay };
			} );
		await page.keyboard.type( ' ' );
		return timing.evaluate( ( { delay } ) => delay );
	}

	/** Puts the caret at the end of a paragraph, with this sidebar open. Bare WordPress opens its inspector for any. */
	async prepare( sidebar, paragraph ) {
		await this.editor.canvas
			.locator( '[data-type="core/paragraph"]' )
			.nth( paragraph )
			.evaluate( ( element ) => {
				element.focus();
				element.ownerDocument
					.getSelection()
					.collapse( element, element.childNodes.length );
			} );
		await this.editor.dispatch(
			'core/interface',
			sidebar ? 'enableComplementaryArea' : 'disableComplementaryArea',
			'core',
			this.isBare ? 'edit-post/block' : sidebar
		);
	}
}

/** Each side's CPU time, once all of them have been idle for longer than our checks wait. */
export async function settle( sides ) {
	const read = () => Promise.all( sides.map( ( side ) => side.cpu() ) );
	let before = await read();
	for ( let wait = 0; wait < 120; wait++ ) {
		await sides[ 0 ].editor.page.waitForTimeout( 500 );
		const now = await read();
		if ( now.every( ( time, index ) => time - before[ index ] < 10 ) ) {
			return now;
		}
		before = now;
	}
	throw new Error( 'The editors did not become idle within a minute.' );
}
