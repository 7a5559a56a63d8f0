import type { ReactNode } from "react";
import * as v from "valibot";
import type { CarriedModel, Listed, PreprocessRun, RuleStep } from "../../../engine/sat-lab/beyond/preprocess.ts";
import { modelWord, outcomeOf } from "../../../formats/sat-lab/outcome.ts";
import { type Rule, RULES } from "../../../logic/propositional/simplification-rules.ts";
import { numeral, plural } from "../../../logic/wording.ts";
import { Lesson, Panel, Stepper, useStep } from "../../lesson/Lesson.tsx";
import { ExampleButton } from "../ExampleMenu.tsx";
import { ClauseText, LiteralSet, LiteralText, Subject } from "../notation.tsx";
import { useChoices } from "../store.ts";
import { clauseCell, useTableExport } from "../table-export.ts";
import { useSatAnswer } from "../useSatAnswer.tsx";
import { ImplicationGraph } from "./ImplicationGraph.tsx";
import { Rows } from "./shared.tsx";

const CHOICES = v.object({ off: v.fallback(v.array(v.string()), []) });

const TITLES: Record<Rule, string> = {
  tautology: "Tautologies",
  unit: "Units",
  pure: "Pure literals",
  subsumption: "Subsumption",
  strengthening: "Self-subsumption",
  equivalence: "Equivalent literals",
  elimination: "Variable elimination",
};
const LOOKS = { because: "marked", removed: "gone", added: "good" } as const;
const ROLES = { because: "the reason", removed: "removed", added: "new" };
const MEASURES = ["variables", "clauses", "literals"] as const;

function Change({
  at: { rule, literals, removed, added, listed },
  names,
}: {
  at: RuleStep;
  names: string[];
}): ReactNode {
  const [literal, negation] = [1, -1].map((sign) => (
    <LiteralText key={sign} literal={sign * literals[0]} names={names} />
  ));
  const reason = <ClauseText clause={listed.find(({ role }) => role === "because")?.clause ?? []} names={names} />;
  const set = <LiteralSet literals={literals} names={names} most={8} />;
  switch (rule) {
    case "tautology":
      return (
        <>
          A clause with both {literal} and {negation} is always true, and is removed.
        </>
      );
    case "unit":
      return (
        <>
          The unit {literal} must be true. That removes {plural(removed - added, "clause")}
          {added > 0 && (
            <>
              , and takes {negation} out of {plural(added, "other")}
            </>
          )}
          .
        </>
      );
    case "pure":
      return (
        <>
          {literal} is pure, since no clause has {negation}. Making it true removes {plural(removed, "clause")}.
        </>
      );
    case "subsumption":
      return (
        <>
          {reason} subsumes {plural(removed, "clause")}: whatever has all its literals says nothing more.
        </>
      );
    case "strengthening":
      return (
        <>
          Resolving with {reason} takes {negation} out of {plural(removed, "clause")}: the resolvent subsumes the clause
          that it comes from.
        </>
      );
    case "equivalence":
      return removed === 0 ? (
        <>
          The component {set} has both {literal} and {negation}. Each implies the other, which gives ⊥.
        </>
      ) : (
        <>
          The binary clauses make {set} strongly connected, and so equivalent. {literal} stands for them all, and{" "}
          {plural(removed - added, "clause")} become tautologies.
        </>
      );
    case "elimination":
      return (
        <>
          {literal} is eliminated: its {plural(removed, "clause")} {removed === 1 ? "gives" : "give"} way to{" "}
          {plural(added, "resolvent")}, not counting tautologies.
        </>
      );
  }
}

function summary({ before, after, steps, tally }: PreprocessRun): string {
  const unseen = RULES.reduce((sum, rule) => sum + tally[rule].uses, -steps.length);
  return `${unseen > 0 ? `After ${plural(unseen, "more step")}, preprocessing` : "Preprocessing"} ends with ${numeral(after.clauses)} of ${plural(before.clauses, "clause")} and ${numeral(after.variables)} of ${plural(before.variables, "variable")}.`;
}

function Rules({
  run,
  step,
  off,
  onChange,
}: {
  run?: PreprocessRun;
  step: number;
  off: string[];
  onChange(off: string[]): void;
}): ReactNode {
  function tallyOf(rule: Rule): number[] {
    if (!run || off.includes(rule)) return [];
    if (step > run.steps.length) return [run.tally[rule].uses, run.tally[rule].clauses];
    const own = run.steps.slice(0, step).filter((one) => one.rule === rule);
    return [own.length, own.reduce((sum, { removed, added }) => sum + removed - added, 0)];
  }
  const now = run && (step === 0 ? run.before : (run.steps[step - 1]?.after ?? run.after));
  return (
    <div className="sat-rules">
      <Rows
        label="The rules"
        head={["Rule", "Uses", "Clauses"]}
        wide={0}
        count={RULES.length}
        current={run && RULES.indexOf(run.steps[step - 1]?.rule)}
        row={(i) => {
          const rule = RULES[i];
          const [uses, fewer] = tallyOf(rule);
          const isOn = !off.includes(rule);
          const tick = (
            <input
              type="checkbox"
              checked={isOn}
              onChange={() => onChange(isOn ? [...off, rule] : off.filter((other) => other !== rule))}
            />
          );
          return {
            cells: [
              <label>
                {tick}
                {TITLES[rule]}
              </label>,
              uses > 0 && numeral(uses),
              uses > 0 && `${fewer > 0 ? "−" : fewer < 0 ? "+" : ""}${numeral(Math.abs(fewer))}`,
            ],
          };
        }}
      />
      {run && now && (
        <Rows
          label="The sizes"
          head={["Size", "Before", "Now"]}
          wide={0}
          count={MEASURES.length}
          row={(i) => ({ cells: [MEASURES[i], numeral(run.before[MEASURES[i]]), numeral(now[MEASURES[i]])] })}
        />
      )}
    </div>
  );
}

function Clauses({ listed, of, names }: { listed: Listed[]; of: number; names: string[] }): ReactNode {
  useTableExport(listed.length < of ? "Listed clauses" : "Clauses", () => [
    ["Clause", "Is"],
    ...listed.map(({ clause, role }) => [clauseCell(clause, names), role ? ROLES[role] : ""]),
  ]);
  return (
    <Panel label="Clauses" note={listed.length < of && `${numeral(listed.length)} of ${numeral(of)}`}>
      {listed.length === 0 ? (
        <p className="placeholder">No clause is left.</p>
      ) : (
        <Rows
          label="The clauses now"
          head={["Clause", "Is"]}
          wide={0}
          count={listed.length}
          followed={Math.max(
            0,
            listed.findIndex(({ role }) => role),
          )}
          row={(i) => {
            const { clause, role } = listed[i];
            return {
              cells: [<ClauseText clause={clause} names={names} />, role && ROLES[role]],
              look: role && LOOKS[role],
            };
          }}
        />
      )}
    </Panel>
  );
}

function Carried({
  carried: { found, model, originals, repairs },
  run: { names, after },
}: {
  carried: CarriedModel;
  run: PreprocessRun;
}): ReactNode {
  return (
    <>
      <p className="sat-note">
        {found.length === 0 ? (
          "Nothing is left, so any assignment will do. All variables start false."
        ) : (
          <>
            What is left has the model <LiteralSet literals={found} names={names} of={after.variables} most={12} />.
            Other variables start false.
          </>
        )}
      </p>
      <Rows
        label="The changes to the model"
        head={["Undoing", "False clause", "Set"]}
        wide={1}
        count={repairs.length}
        row={(i) => ({
          cells: [
            TITLES[repairs[i].rule].toLowerCase(),
            <ClauseText clause={repairs[i].clause} names={names} />,
            <LiteralText literal={repairs[i].literal} names={names} />,
          ],
        })}
      />
      <p className="sat-note">
        The input has the model <LiteralSet literals={model} names={names} of={originals} most={30} />.
      </p>
    </>
  );
}

export default function PreprocessLesson(): ReactNode {
  const [{ off }, choose] = useChoices("preprocess", CHOICES);
  const rules = RULES.filter((rule) => !off.includes(rule));
  const { answer: run, instead } = useSatAnswer("preprocess", { rules });
  const last = (run?.steps.length ?? 0) + 2;
  const [step, setStep] = useStep(run, last);
  const { answer: solved, instead: solving } = useSatAnswer("carriedModel", step === last ? { rules } : undefined);
  const at = run?.steps[step - 1];

  function sentence(run: PreprocessRun): ReactNode {
    if (at) return <Change at={at} names={run.names} />;
    if (step === 0)
      return "Each rule keeps the clauses satisfiable, or unsatisfiable. The rules are tried from the top, until none applies.";
    if (step < last) return summary(run);
    if (!solved) return "The solver works on what is left.";
    const how = solved.carried
      ? `The steps are undone from the last, and a literal is set wherever a removed clause is false. That gives a ${modelWord(run.question)}, checked against the first clauses.`
      : "What is left has no model, so the first clauses have none.";
    return `${outcomeOf(run.question, solved.carried !== undefined)} ${how}`;
  }

  return (
    <Lesson
      title={<Subject>Preprocessing</Subject>}
      controls={run?.steps.length === 0 && <ExampleButton id="untidy" />}
      footer={
        run && (
          <Stepper step={step} last={last} onStep={setStep}>
            {sentence(run)}
          </Stepper>
        )
      }
    >
      <Panel label="Rules" grow={0}>
        <Rules run={run} step={step} off={off} onChange={(some) => choose({ off: some })} />
      </Panel>
      {!run ? (
        instead
      ) : at ? (
        <Clauses listed={at.listed} of={at.after.clauses + at.removed} names={run.names} />
      ) : (
        <Clauses
          listed={step === 0 ? run.first : run.last}
          of={(step === 0 ? run.before : run.after).clauses}
          names={run.names}
        />
      )}
      {run && at?.arrows && (
        <Panel label="Implication graph" grow={0.8}>
          <ImplicationGraph arrows={at.arrows} component={at.literals} names={run.names} />
        </Panel>
      )}
      {run && step === last && (!solved || solved.carried) && (
        <Panel label="The model, carried back" grow={1.6}>
          {solved?.carried ? <Carried carried={solved.carried} run={run} /> : solving}
        </Panel>
      )}
    </Lesson>
  );
}
