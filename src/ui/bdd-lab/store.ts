import { useMemo } from "react";
import { type ReadWorkbook, readWorkbook } from "../../formats/bdd-lab/functions.ts";
import { readLabState, type Workbook } from "../../formats/bdd-lab/state.ts";
import { labStore } from "../lesson/lab-store.ts";

export const { useLab, editLab, editLabQuietly, useChoices } = labStore("bddLab", readLabState);

/** The functions as they are stored, for a request, and as they read, for the page. */
export function useWorkbook(): { workbook: Workbook; read: ReadWorkbook } {
  const { functions, order } = useLab();
  return useMemo(
    () => ({ workbook: { functions, order }, read: readWorkbook({ functions, order }) }),
    [functions, order],
  );
}
