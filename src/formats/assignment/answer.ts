/** The assignment's two lines of output: the satisfying states, and its Portuguese for "satisfies" or "does not". */
export function assignmentAnswer(states: readonly string[], holds: boolean): string {
  return `[${states.join(", ")}]\n${holds ? "satisfaz" : "não satisfaz"}\n`;
}
