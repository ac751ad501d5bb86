declare module '*.scss';

// The package ships no types.
declare module '@wordpress/commands' {
	export function useCommands( commands: object[] ): void;
}

declare module 'wink-lexicon/*';
