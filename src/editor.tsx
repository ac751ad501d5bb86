/** Everything that the plugin attaches to a block editor. */
import { select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import { withGuidelines } from './inspector/with-guidelines';
import { PLUGIN } from './sidebar/open';
import { Sidebar } from './sidebar/sidebar';
import { store } from './store';
import { followHeartbeat } from './store/heartbeat';
import './components/components.scss';

addFilter( 'editor.BlockEdit', 'editor-guidelines/inspector', withGuidelines );
followHeartbeat();

if ( select( store ).getSite().hasPost ) {
	registerPlugin( PLUGIN, { render: Sidebar } );
}
