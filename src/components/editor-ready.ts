/** In milliseconds: how often to look for the canvas, and how long, since its markup is no API. */
const INTERVAL = 100;
const PATIENCE = 15_000;

let ready: Promise< void > | undefined;

function canBeTypedIn(): boolean {
	const frame = document.querySelector< HTMLIFrameElement >(
		'[name="editor-canvas"]'
	);
	return !! ( frame?.contentDocument ?? document ).querySelector(
		'.is-root-container, .editor-post-text-editor'
	);
}

/** Resolves once the editor can be typed in. Nothing of ours is downloaded before that. */
export function editorReady(): Promise< void > {
	return ( ready ??= new Promise( ( resolve ) => {
		const look = ( left: number ): void => {
			if ( left <= 0 || canBeTypedIn() ) {
				resolve();
			} else {
				window.setTimeout( look, INTERVAL, left - INTERVAL );
			}
		};
		look( PATIENCE );
	} ) );
}
