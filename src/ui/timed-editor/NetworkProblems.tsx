import "../smv/smv.css";
import { CircleX, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { textAt, type TimedDiagnostic, type TimedDocument } from "../../formats/timed/document.ts";
import { applyFix, isError, positionOf } from "../../logic/diagnostic.ts";
import { useLingeringOutline, useNetwork, useOutline } from "../timed/store.ts";
import { declarationsFor } from "./declaring.ts";
import { nameOf } from "./edits.ts";
import { withTextAt } from "./network-edits.ts";
import { revealPlace } from "./reveal.ts";
import { editNetwork } from "./store.ts";

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };
const MAX_SHOWN = 50;

/** Such as "Train, Safe → Appr, guard". Undefined if the place has gone since. */
function whereIs({ place, span }: TimedDiagnostic, network: TimedDocument): string | undefined {
  const line = () => (span ? `, line ${positionOf(textAt(network, place), span.start).line}` : "");
  if (!("template" in place)) return (place.text === "system" ? "System" : "Declarations") + line();
  const template = network.templates.at(place.template);
  if (!template) return undefined;
  const { name, locations, edges } = template;
  const called = (id: string) => nameOf(template, id);
  if ("edge" in place) {
    const edge = edges.at(place.edge);
    return edge && `${name}, ${called(edge.from)} → ${called(edge.to)}, ${place.text}`;
  }
  if ("location" in place) {
    const location = locations.at(place.location);
    return location && `${name}, ${called(location.id)}, ${place.text}`;
  }
  return place.text === "name"
    ? name || "Template"
    : `${name}, ${place.text}${place.text === "declarations" ? line() : ""}`;
}

/** The model's own; a query's are shown with it. */
export function NetworkProblems(): ReactNode {
  const [network, outdated] = [useNetwork(), !useOutline()];
  const problems = (useLingeringOutline()?.diagnostics ?? [])
    .filter((problem) => !("query" in problem.place) && whereIs(problem, network))
    .sort((a, b) => Number(isError(b)) - Number(isError(a)));
  if (problems.length === 0) return null;
  const action = (title: string, run: () => void) => (
    <button key={title} className="link" onClick={run}>
      {title}
    </button>
  );
  return (
    <ul className="problems" aria-label="Problems" aria-busy={outdated} inert={outdated} tabIndex={0}>
      {problems.slice(0, MAX_SHOWN).map((problem, i) => {
        const { severity, message, place, span, fixes = [] } = problem;
        const Icon = ICONS[severity];
        return (
          <li key={i} className={`strip ${severity}`}>
            <Icon size={16} role="img" aria-label={severity} />
            <p>
              {action(whereIs(problem, network)!, () => revealPlace(place, span))}
              {message}{" "}
              {fixes.map((fix) =>
                action(fix.title, () =>
                  editNetwork((now) => withTextAt(now, place, applyFix(textAt(now, place), fix))),
                ),
              )}
              {declarationsFor(problem, network).map(({ title, apply }) => action(title, () => editNetwork(apply)))}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
