import { type ReactNode, useEffect } from "react";
import { AutomatonPicture } from "../timed-editor/AutomatonPicture.tsx";
import { CommandButton, isTyping, runKey } from "../widgets/commands.tsx";
import { useLingeringStep } from "./lingering.ts";
import { Processes } from "./Processes.tsx";
import { NEXT_QUERY, PREVIOUS_QUERY } from "./query-commands.ts";
import { RunPanel } from "./RunPanel.tsx";
import { shownQueryOf, useNetwork } from "./store.ts";
import { TimedVerdict } from "./TimedVerdict.tsx";

const COMMANDS = [PREVIOUS_QUERY, NEXT_QUERY];

/** The run in the whole window, without the editor. */
export function Stage(): ReactNode {
  const [network, shown] = [useNetwork(), useLingeringStep()];
  useEffect(() => {
    const onKey = (event: KeyboardEvent) =>
      event.defaultPrevented ||
      isTyping(event) ||
      document.querySelector("dialog[open]") ||
      runKey(COMMANDS, undefined, event);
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
      {shown ? (
        <Processes {...shown} />
      ) : (
        <section className="templates" aria-label="Templates" tabIndex={0}>
          {network.templates.map((template, i) => (
            <AutomatonPicture key={i} template={template} caption={template.name} />
          ))}
        </section>
      )}
      <RunPanel />
    </div>
  );
}
