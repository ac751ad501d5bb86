import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ROOT, attempt } from '../../tools/project.mjs';
import { downloadWordPress } from '../../tools/site/download.mjs';
import { CHECKED } from '../support/checks';
import { expect, test } from '../support/fixtures';

// In a `sh` example, a line that starts with `# →` is part of what the example prints.
for ( const page of [ 'cli.md', 'ai-tools.md' ] ) {
	test( `the examples in docs/${ page } do what they say`, async ( {
		site,
	} ) => {
		test.skip(
			process.platform === 'win32',
			'The examples need a POSIX shell.'
		);
		await site.publishGuidelines( CHECKED );
		await site.createPost( { content: 'Send an e-mail.' } );
		const text = await readFile( path.join( ROOT, 'docs', page ), 'utf8' );
		const wp = [
			...site.runtime.php,
			path.join( await downloadWordPress(), 'wp-cli/wp-cli.phar' ),
			`--path=${ site.folder }`,
			'--allow-root',
		];
		const env = {
			...process.env,
			...site.runtime.env,
			API: `${ site.url }/index.php/wp-json`,
			AUTH: `admin:${ site.passwords.admin }`,
		};

		const examples = [ ...text.matchAll( /```sh\n(.*?)```/gs ) ];
		expect( examples.length ).toBeGreaterThan( 2 );
		await site.wp( 'rewrite', 'structure', '/index.php/%postname%/' );
		try {
			for ( const [ , example ] of examples ) {
				const script = `set -e; wp() { ${ wp
					.map( ( word ) => `'${ word }'` )
					.join( ' ' ) } "$@"; }\n${ example }`;
				const { code, stdout, stderr } = await attempt(
					'sh',
					[ '-c', script ],
					{ env, cwd: site.home }
				);
				expect( code, example + stderr ).toBe( 0 );
				for ( const [ , printed ] of example.matchAll(
					/^# → (.*)$/gm
				) ) {
					expect( stdout, example ).toContain( printed );
				}
			}
		} finally {
			await site.wp( 'option', 'update', 'permalink_structure', '' );
		}

		for ( const [ , example ] of text.matchAll( /```php\n(.*?)```/gs ) ) {
			await writeFile(
				path.join( site.home, 'example.php' ),
				`<?php ${ example } echo wp_json_encode( EditorGuidelines\\Library\\Finder::search( array() ) );`
			);
			expect(
				await site.wp(
					'eval-file',
					path.join( site.home, 'example.php' )
				)
			).toContain(
				example.match( /(?:^\/\/ → |'title' +=> ')([^'\n]*)/m )[ 1 ]
			);
		}
	} );
}
