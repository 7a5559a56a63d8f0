export function looksLikeAssignment(text: string): boolean {
  return /^\s*\d+(\s*\[|[^\S\r\n]*[\r\n]\s*(\(|$))/.test(text);
}
