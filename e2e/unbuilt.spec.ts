import { cp } from 'node:fs/promises';
import path from 'node:path';
import { ROOT } from '../tools/project.mjs';
import { Editor } from './support/editor';
import { expect, test } from './support/fixtures';
import { TestSite } from './support/test-site';

test( 'a checkout that has not been built tells admins what to run', async ( {
	page,
} ) => {
	const site = await TestSite.start( 'unbuilt', {
		plugin: ( target ) =>
			Promise.all(
				[ 'editor-guidelines.php', 'includes' ].map( ( name ) =>
					cp(
						path.join( ROOT, name ),
						target.content( 'plugins/editor-guidelines', name ),
						{ recursive: true }
					)
				)
			),
	} );
	try {
		const editor = new Editor( page, site );
		await editor.visit( 'admin', 'edit.php' );
		await expect(
			page.getByText( 'npm ci && npm run build' )
		).toBeVisible();
		await editor.open( 'admin' );
		await expect(
			page.getByRole( 'region', { name: 'Editor content' } )
		).toContainText( 'npm ci && npm run build' );
		expect( await site.takeLog() ).toBe( '' );
	} finally {
		await site.stop();
	}
} );
