// A timed document, as the page's worker holds it.
import { boundAsSmtLib } from "../../check/timed/bmc/smt-lib.ts";
import type { CompiledTimed } from "../../formats/timed/compile.ts";
import type { TimedDocument } from "../../formats/timed/document.ts";
import { isError } from "../../logic/diagnostic.ts";
import { plural } from "../../logic/wording.ts";
import { SatLimitError } from "../../sat/solver.ts";
import type { Progress } from "../answers.ts";
import type { TimedCalls } from "./answers.ts";
import { answerQuery, type Counts, encodingOf } from "./check.ts";
import { isLoaded, loadTimed } from "./load.ts";
import { simulate } from "./simulate.ts";
import { namesOf } from "./views.ts";

type Ask<Call extends keyof TimedCalls> = TimedCalls[Call]["request"];
type Answer<Call extends keyof TimedCalls> = TimedCalls[Call]["answer"];

const stageOf = ({ zones, bmc }: Counts): string =>
  [zones && `${plural(zones.explored, "zone")} explored`, bmc && `BMC at ${plural(bmc.bound, "step")}`]
    .filter(Boolean)
    .join(", ") || "Starting";

const whyNot = ({ diagnostics }: CompiledTimed): string => diagnostics.find(isError)?.message ?? "There is no query.";

export class TimedSession {
  #model?: CompiledTimed;

  constructor(
    private readonly document: TimedDocument,
    private readonly report: (progress: Progress) => void = () => {},
  ) {}

  outline(): Answer<"outline"> {
    const formulas = this.document.queries.map(({ formula }) => formula);
    const { network, diagnostics } = loadTimed(this.document, formulas);
    return { diagnostics, names: network && namesOf(network) };
  }

  read({ query }: Ask<"read">): Answer<"read"> {
    const { diagnostics, queries } = loadTimed(this.document, [query]);
    return { diagnostics: diagnostics.filter(({ place }) => place.text === "query"), reading: queries[0]?.reading };
  }

  check({ query, choice }: Ask<"check">): Answer<"check"> {
    const compiled = loadTimed(this.document, [query]);
    const unknown = { verdict: "unknown", diagnostics: compiled.diagnostics.filter(isError), milliseconds: 0 } as const;
    if (!isLoaded(compiled) || !compiled.queries[0]) return { ...unknown, reason: whyNot(compiled) };
    try {
      return answerQuery(compiled, 0, choice, (counts) => this.report({ stage: stageOf(counts), nodes: 0 }));
    } catch (error) {
      if (error instanceof SatLimitError) return { ...unknown, reason: error.message };
      throw error;
    }
  }

  smtLib({ query, choice, bound }: Ask<"smtLib">): Answer<"smtLib"> {
    const compiled = loadTimed(this.document, [query]);
    if (!isLoaded(compiled) || !compiled.queries[0]) return { reason: whyNot(compiled) };
    return boundAsSmtLib(compiled.network, compiled.queries[0].query.goal, encodingOf(choice), bound);
  }

  simulate({ steps }: Ask<"simulate">): Answer<"simulate"> {
    const model = (this.#model ??= loadTimed(this.document, []));
    if (isLoaded(model)) return simulate(model, steps);
    const delays = { from: "0", includesFrom: true, to: "0", includesTo: true };
    return { diagnostics: model.diagnostics.filter(isError), delays, choices: [] };
  }
}
