export interface BlockTypeShape {
	supports?: object;
	attributes?: Record< string, object | undefined >;
}

/** Whether a block type says that it holds content. Mirrors ContentBlocks.php. */
export function declaresContent( type: BlockTypeShape ): boolean {
	return (
		!! ( type.supports as { contentRole?: boolean } )?.contentRole ||
		Object.values( type.attributes ?? {} ).some( ( attribute ) => {
			const roles = attribute as Record< string, unknown > | undefined;
			return (
				roles?.role === 'content' ||
				roles?.__experimentalRole === 'content'
			);
		} )
	);
}
