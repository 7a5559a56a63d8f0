import { ChevronDown, ChevronUp } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { type Command, CommandButton, isTyping, runKey } from "../widgets/commands.tsx";
import { useLingeringStep } from "./lingering.ts";
import { Processes } from "./Processes.tsx";
import { showQuery } from "./queries.ts";
import { RunPanel } from "./RunPanel.tsx";
import { currentNetwork, shownQueryOf, useNetwork } from "./store.ts";
import { TimedVerdict } from "./TimedVerdict.tsx";

function neighbour(by: 1 | -1): number | undefined {
  const { queries, shownQuery } = currentNetwork();
  const asking = [...queries.keys()].filter((i) => queries[i].formula.trim() !== "");
  return by > 0 ? asking.find((i) => i > shownQuery) : asking.findLast((i) => i < shownQuery);
}

const moving = (by: 1 | -1) => ({ enabled: () => neighbour(by) !== undefined, run: () => showQuery(neighbour(by)!) });

const COMMANDS: Command[] = [
  { label: "Previous query", keys: ["["], icon: ChevronUp, ...moving(-1) },
  { label: "Next query", keys: ["]"], icon: ChevronDown, ...moving(1) },
];

/** The run in the whole window, without the editor. */
export function Stage(): ReactNode {
  const [network, shown] = [useNetwork(), useLingeringStep()];
  useEffect(() => {
    const onKey = (event: KeyboardEvent) =>
      isTyping(event) || document.querySelector("dialog[open]") || runKey(COMMANDS, undefined, event);
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);
  const query = shownQueryOf(network);
  return (
    <div className="stage">
      <div className="stage-top">
        <span className="bar">
          {COMMANDS.map((command) => (
            <CommandButton key={command.label} command={command} context={undefined} />
          ))}
        </span>
        <h2 title={network.queries[network.shownQuery]?.comment}>{query || (network.title ?? "Timed automata")}</h2>
        <div>{query !== "" && <TimedVerdict ofDraft={false} />}</div>
      </div>
      {shown && <Processes {...shown} />}
      <RunPanel />
    </div>
  );
}
