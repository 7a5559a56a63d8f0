export interface MathRun {
  role: "name" | "index" | "prime" | "symbol";
  text: string;
}

const RUNS = /([₀-₉]+(?:,[₀-₉]+)*)|(\p{L}[\p{L}\p{M}\d_.]*)|(['′]+)|[^\p{L}₀-₉'′]+/gu;

/** Plain text such as "¬A₁₀ ∨ b" in runs by type face. Subscripts become digits, which every font has. */
export function mathRuns(text: string): MathRun[] {
  return Array.from(text.matchAll(RUNS), ([run, index, name, prime]) =>
    index
      ? { role: "index", text: run.normalize("NFKC") }
      : { role: name ? "name" : prime ? "prime" : "symbol", text: run.replaceAll("'", "′") },
  );
}
