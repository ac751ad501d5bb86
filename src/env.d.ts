declare module '*.scss';

// The package ships no types.
declare module '@wordpress/commands' {
	export function useCommands( commands: object[] ): void;
}

// Nor does this one.
declare module '@wordpress/edit-post' {
	import type { ReduxStoreConfig, StoreDescriptor } from '@wordpress/data';

	export const store: StoreDescriptor<
		ReduxStoreConfig<
			unknown,
			Record< string, never >,
			{ isSavingMetaBoxes: ( state: unknown ) => boolean }
		>
	>;
}

declare module 'wink-lexicon/*';
