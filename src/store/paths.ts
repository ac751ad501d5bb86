export const API = '/editor-guidelines/v1';
export const DOCUMENT = `${ API }/content-guidelines`;
