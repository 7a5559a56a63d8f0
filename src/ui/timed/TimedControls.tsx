import { type ReactNode, useEffect } from "react";
import { Controls } from "../present/Controls.tsx";
import { toggle, useSettings } from "../present/settings.ts";
import { stepPlayer } from "../widgets/Player.tsx";
import { NEXT_QUERY, PREVIOUS_QUERY } from "./query-commands.ts";
import { shownQueryOf, useIsHidden, useNetwork, useShownStep, useTimedStore } from "./store.ts";

const HIDE = { label: "Hide answers, on or off", keys: ["H"], run: () => toggle("hideAnswers") };

const reveal = (query?: string): void => useTimedStore.setState({ revealed: query });

/** A clicker alone leads through the lecture: a query, its answer, the steps of its run, and the next query. */
export default function TimedControls(): ReactNode {
  const [query, shown, isHidden] = [shownQueryOf(useNetwork()), useShownStep(), useIsHidden()];
  const { hideAnswers } = useSettings();
  const isSimulating = useTimedStore(({ tab }) => tab === "simulate");
  useEffect(() => () => reveal(undefined), [query]);

  function move(by: 1 | -1): void {
    const canStep = shown && (by < 0 ? shown.index > 0 : shown.index < shown.run.steps.length);
    if (isSimulating || canStep) return stepPlayer(by);
    if (hideAnswers && isHidden === by > 0) return reveal(isHidden ? query : undefined);
    const beyond = by > 0 ? NEXT_QUERY : PREVIOUS_QUERY;
    if (beyond.enabled!()) beyond.run();
  }

  const options = (
    <button className="quiet" aria-pressed={hideAnswers} onClick={HIDE.run}>
      Hide answers
    </button>
  );
  return <Controls onMove={move} commands={[NEXT_QUERY, PREVIOUS_QUERY, HIDE]} options={options} />;
}
