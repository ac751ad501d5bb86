import { cp } from 'node:fs/promises';
import path from 'node:path';
import { ROOT } from '../../tools/project.mjs';
import { Editor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { withSite } from '../support/test-site';

const SOURCE = [
	'editor-guidelines.php',
	'block.json',
	'block.css',
	'includes',
];
const plugin = ( site ) =>
	Promise.all(
		SOURCE.map( ( name ) =>
			cp(
				path.join( ROOT, name ),
				site.content( 'plugins/editor-guidelines', name ),
				{ recursive: true }
			)
		)
	);

test( 'a checkout that has not been built tells admins what to run', ( {
	page,
} ) =>
	withSite( 'unbuilt', { plugin }, async ( site ) => {
		const editor = new Editor( page, site );
		await editor.visit( 'admin', 'edit.php' );
		await expect(
			page.getByText( 'npm ci && npm run build' )
		).toBeVisible();
		await editor.open( 'admin' );
		await expect(
			page.getByRole( 'region', { name: 'Editor content' } )
		).toContainText( 'npm ci && npm run build' );
	} ) );
