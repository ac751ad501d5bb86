import { Path, SVG } from '@wordpress/primitives';

/** An open book, drawn on the grid of WordPress's own icons. */
export const guidelinesIcon = (
	<SVG
		xmlns="http://www.w3.org/2000/svg"
		viewBox="0 0 24 24"
		width="24"
		height="24"
	>
		<Path
			fillRule="evenodd"
			d="M3 5h6a4 4 0 0 1 3 1.35A4 4 0 0 1 15 5h6v13h-6.25a2 2 0 0 0-2 2h-1.5a2 2 0 0 0-2-2H3V5Zm1.5 1.5v10h4.75c.74 0 1.43.23 2 .63V8.75A2.25 2.25 0 0 0 9 6.5H4.5Zm8.25 10.63c.57-.4 1.26-.63 2-.63h4.75v-10H15a2.25 2.25 0 0 0-2.25 2.25v8.38Z"
		/>
	</SVG>
);
