import type { SmvOptions } from "../formats/smv/compile.ts";
import type { SmvDocument } from "../formats/smv/document.ts";
import type { CheckOptions } from "./report.ts";

/** The caller's formulas replace the program's properties; the document's come after them. */
export function smvOptionsOf(
  document: SmvDocument,
  { formulas, dialect }: Pick<CheckOptions, "formulas" | "dialect">,
): SmvOptions & { formulas: readonly string[] } {
  return { formulas: formulas ?? document.formulas, keepOwn: !formulas, dialect: dialect ?? document.dialect };
}
