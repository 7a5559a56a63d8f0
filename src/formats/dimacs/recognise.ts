/** The first line that is neither blank nor a comment. */
const firstLine = (text: string): string => /^[^\S\r\n]*([^c\s].*)/m.exec(text)?.[1] ?? "";

export const hasDimacsHeader = (text: string): boolean => /^p\s+(w|inc)?cnf\b/i.test(firstLine(text));

/** With a header, or beginning with a clause. */
export const looksLikeDimacs = (text: string): boolean =>
  hasDimacsHeader(text) || /^(h|-?\d+)\s[-\d\s]*\b0\s*$/.test(firstLine(text));
