import type { ReactNode } from "react";
import type { Names } from "../../engine/timed/answers.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { checkDraft } from "./queries.ts";
import { useTimedStore } from "./store.ts";

export const FORMS = [
  { sign: "E<>", name: "possibly", meaning: "Some run reaches a state with p." },
  { sign: "A[]", name: "always", meaning: "Every state that can be reached has p." },
  { sign: "A<>", name: "inevitably", meaning: "Every run reaches p, sooner or later." },
  { sign: "E[]", name: "can stay", meaning: "Some run has p all the way." },
  { sign: "-->", name: "leads to", meaning: "Whenever p holds, q holds then or later." },
] as const;

const CONDITIONS = [
  ["P.cs", "The process P is in its location cs. One that has a parameter is written P(1)."],
  ["P.x <= 2, id == 0", "Clocks and variables are compared. Those of a process have its name in front."],
  ["not, and, or, imply", "Or !, && and ||."],
  ["forall (i : id_t) P(i).idle", "For every value of a bounded type. Likewise exists."],
  ["deadlock", "No action is possible, now or after any delay."],
];

/** Two locations of the user's own model. */
function atomsOf(names?: Names): [string, string] | undefined {
  for (const { name, locations } of names?.processes ?? []) {
    const named = locations.filter((location) => /^[a-z_]\w*$/i.test(location));
    if (named.length > 1) return [`${name}.${named[0]}`, `${name}.${named.at(-1)}`];
  }
  return undefined;
}

export function QueryGuide({ names, onClose }: { names?: Names; onClose(): void }): ReactNode {
  const atoms = atomsOf(names);
  const [p, q] = atoms ?? ["P.a", "P.b"];
  const examples = [`E<> ${q}`, "A[] not deadlock", `A<> ${q}`, `E[] not ${q}`, `${p} --> ${q}`];
  const rows = [
    ...FORMS.map(({ sign, meaning }, i) => [sign === "-->" ? "p --> q" : `${sign} p`, meaning, examples[i]]),
    [
      "LTL",
      "G (always), F (some time) and U (until), about every run on which time grows without bound. Only the simpler ones can be proved.",
      `G F ${q}`,
    ],
  ];

  function check(draft: string): void {
    useTimedStore.setState({ draft, editing: undefined });
    checkDraft();
    onClose();
  }

  return (
    <Dialog title="What can be asked" onClose={onClose}>
      <table className="query-guide">
        <tbody>
          {rows.map(([form, meaning, example]) => (
            <tr key={form}>
              <th scope="row">
                <code>{form}</code>
              </th>
              <td>{meaning}</td>
              <td>
                <button className="link" title="Check this" disabled={!atoms} onClick={() => check(example)}>
                  <code>{example}</code>
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <h3 className="heading">Conditions</h3>
      <table className="query-guide">
        <tbody>
          {CONDITIONS.map(([form, meaning]) => (
            <tr key={form}>
              <th scope="row">
                <code>{form}</code>
              </th>
              <td>{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        A process may stay in a location for as long as its invariant allows. Without one it may stay for ever, which is
        the usual reason why A&lt;&gt; or --&gt; fails.
      </p>
    </Dialog>
  );
}
