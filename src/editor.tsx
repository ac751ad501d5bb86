/** Everything that the plugin attaches to a block editor. */
import { select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import { registerAbilitiesWhenUsed } from './abilities/when-used';
import { registerBindingsSource } from './block/bindings';
import { registerGuidelinesBlock } from './block/register';
import { Commands } from './commands';
import { Boundary } from './components/boundary';
import { InserterTips } from './inspector/inserter-tips';
import { withGuidelines } from './inspector/with-guidelines';
import { loadReviewWhenNeeded } from './review/load';
import { PrePublish } from './review/pre-publish';
import { Refusal } from './review/refusal';
import { PLUGIN } from './components/open-sidebar';
import { Sidebar } from './sidebar/sidebar';
import { store } from './store';
import { followHeartbeat } from './store/heartbeat';
import './components/components.scss';
import './review/review.scss';

addFilter( 'editor.BlockEdit', 'editor-guidelines/inspector', withGuidelines );
registerGuidelinesBlock();
registerBindingsSource();
followHeartbeat();

if ( select( store ).getSite().hasPost ) {
	registerPlugin( PLUGIN, {
		render: () => (
			<Boundary>
				<Sidebar />
				<PrePublish />
				<Refusal />
				<Commands />
			</Boundary>
		),
	} );
	loadReviewWhenNeeded();
	registerAbilitiesWhenUsed();
}

registerPlugin( `${ PLUGIN }-inserter`, { render: InserterTips } );
