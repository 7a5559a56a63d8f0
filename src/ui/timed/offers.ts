// What can be exported of a network now.
import { writeCsv } from "../../formats/csv.ts";
import { plural } from "../../logic/wording.ts";
import { type Offer, useExportables } from "../state/exportables.ts";
import { automatonFigure } from "../timed-editor/automaton-figure.ts";
import { TimedClient } from "./client.ts";
import { rowsFor } from "./rows.ts";
import { runTable } from "./run-table.ts";
import { boundOfInterest, smtLibOf } from "./smt-lib.ts";
import { answersIn, currentNetwork, shownQueryOf, shownRunIn, useTimedStore } from "./store.ts";
import { timelineFigure } from "./timeline-figure.ts";
import { measure } from "./timeline-text.ts";

const FIGURE_WIDTH = 640;

export function timedOffers(): Offer[] {
  const [document, store] = [currentNetwork(), useTimedStore.getState()];
  const run = shownRunIn(store, document);
  const bound = boundOfInterest(document, answersIn(store, document)?.get(shownQueryOf(document)));

  async function smtLib() {
    const client = new TimedClient(() => {});
    const text = await smtLibOf(client, document, bound).finally(() => client.stop());
    return { text, ending: "smt2", note: `This is for ${plural(bound, "step")}. “Engine” gives any other bound.` };
  }

  const offers: (Offer | false | undefined)[] = [
    run && {
      name: "Timeline",
      make: () => timelineFigure(run, { rows: rowsFor(run.names, store.rows), room: FIGURE_WIDTH, measure }),
    },
    // The one in the editor has offered itself, with the shown step on it.
    ...document.templates
      .map((template) => ({ name: `Template ${template.name}`, make: () => automatonFigure(template) }))
      .filter(({ name }) => !useExportables.getState().all.some((offered) => offered.name === name)),
    run && { name: "Run as CSV", make: () => ({ text: writeCsv(runTable(run)), ending: "csv" }) },
    shownQueryOf(document) !== "" && { name: "SMT-LIB", make: smtLib },
  ];
  return offers.filter((offer) => offer !== undefined && offer !== false);
}
