/** Everything that the plugin attaches to a block editor. */
import { select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import { registerAbilitiesWhenUsed } from './abilities';
import { Boundary } from './components/boundary';
import { withGuidelines } from './inspector/with-guidelines';
import { startLiveCheck } from './review/live-check';
import { PrePublish } from './review/pre-publish';
import { Refusal } from './review/refusal';
import { PLUGIN } from './sidebar/open';
import { Sidebar } from './sidebar/sidebar';
import { store } from './store';
import { followHeartbeat } from './store/heartbeat';
import './components/components.scss';
import './review/review.scss';

addFilter( 'editor.BlockEdit', 'editor-guidelines/inspector', withGuidelines );
followHeartbeat();

if ( select( store ).getSite().hasPost ) {
	registerPlugin( PLUGIN, {
		render: () => (
			<Boundary>
				<Sidebar />
				<PrePublish />
				<Refusal />
			</Boundary>
		),
	} );
	startLiveCheck();
	registerAbilitiesWhenUsed();
}
