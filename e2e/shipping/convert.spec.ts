import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';

test( 'the convert command prints only the file, and refuses bad input', () => {
	test.slow();
	const cwd = test.info().outputPath();
	mkdirSync( path.join( cwd, 'guide' ), { recursive: true } );
	writeFileSync( path.join( cwd, 'guide/1.md' ), '---\ntitle: A\n---\nOne' );
	writeFileSync( path.join( cwd, 'guide/2.html' ), '<p>Two<img src=a.png>' );
	writeFileSync( path.join( cwd, 'a.pdf' ), '%PDF-1.7' );
	const convert = ( ...args ) =>
		spawnSync(
			'npm',
			[
				'run',
				'-s',
				'--prefix',
				process.cwd(),
				'convert',
				'--',
				...args,
			],
			{ cwd, encoding: 'utf8' }
		);

	const { stdout, stderr } = convert( 'guide' );
	expect( JSON.parse( stdout ) ).toEqual( {
		editor_guidelines_guide: 1,
		pages: [
			{ path: '1.md', title: 'A', markdown: 'One' },
			{ path: '2.html', markdown: 'Two' },
		],
	} );
	expect( stderr ).toBe( 'Warning: 1 picture was left out.\n' );
	expect( convert( 'a.pdf' ) ).toMatchObject( {
		status: 1,
		stdout: '',
		stderr: expect.stringContaining( '(PDF)' ),
	} );
} );
