export const PREFIX = "#doc=";

export const isDocumentFragment = (fragment: string): boolean => fragment.startsWith(PREFIX);
