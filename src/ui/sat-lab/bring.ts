// Formulas that come from the Check view, and that go to the BDD lab.
import { attachmentOf } from "../../formats/attachments.ts";
import { readLabState } from "../../formats/bdd-lab/state.ts";
import { isTimed } from "../../formats/document.ts";
import type { SatInput } from "../../formats/sat-lab/state.ts";
import { quote } from "../../logic/wording.ts";
import { currentDocument, shownFormulaOf } from "../state/document.ts";
import { notify } from "../state/notices.ts";
import { errand } from "./errand.ts";
import { openInLab } from "./open.ts";

export async function bringBmcStep(): Promise<void> {
  const document = currentDocument();
  if (isTimed(document)) return notify({ severity: "warning", title: "A step of a timed model is not propositional." });
  const step = await errand("bmcStep", {
    document,
    formulas: [shownFormulaOf(document) ?? [], document.formulas].flat(),
  });
  if (!step) return;
  openInLab({ source: "formula", question: "satisfiable", first: step.text });
  notify({
    severity: "info",
    title: step.property
      ? `This is I ∧ R ∧ ¬p′, and a model is a first step that breaks ${quote(step.property)}.`
      : "This is I ∧ R, and a model is a first step. For ¬p′ too, show an invariant such as AG p in Check.",
  });
}

export async function carryToBddLab(input: SatInput): Promise<void> {
  const reserved = readLabState(attachmentOf(currentDocument(), "bddLab")).functions.map(({ name }) => name);
  const [{ addFunctions }, sides] = await Promise.all([
    import("../bdd-lab/add.ts"),
    errand("sides", { input, reserved }),
  ]);
  const functions = sides?.map((formula) => ({ formula }));
  if (functions) addFunctions(functions, { op: input.question === "entails" ? "implies" : "iff" });
}
