import { findBrowser } from '../../tools/browser.mjs';
import { downloadWordPress } from '../../tools/site/download.mjs';
import { findRuntime } from '../../tools/site/runtime.mjs';

/** Downloads once what the workers would otherwise race for. */
export default async function globalSetup() {
	await downloadWordPress();
	console.log( `Testing on ${ ( await findRuntime() ).name }` );
	process.env.CHROMIUM_PATH = await findBrowser();
}
