import { Component } from '@wordpress/element';
import { doAction } from '@wordpress/hooks';
import type { ReactNode } from 'react';

interface Props {
	children: ReactNode;
	fallback?: ( retry: () => void ) => ReactNode;
}

/** Keeps a failure of ours from reaching the boundary of the block or the editor. */
export class Boundary extends Component< Props, { failed: boolean } > {
	state = { failed: false };

	static getDerivedStateFromError(): { failed: boolean } {
		return { failed: true };
	}

	componentDidCatch( error: Error ): void {
		doAction( 'editor.ErrorBoundary.errorLogged', error );
	}

	render(): ReactNode {
		return this.state.failed
			? this.props.fallback?.( () => this.setState( { failed: false } ) )
			: this.props.children;
	}
}
