import { toCsv } from '../../src/guidelines/csv';

it( 'CSV cells stay text in a spreadsheet', () => {
	expect( toCsv( [ [ '=1+1', '@a', '-x', "'+b", 'a,"b"', 7 ] ] ) ).toBe(
		`\uFEFF'=1+1,'@a,'-x,''+b,"a,""b""",7\r\n`
	);
} );
