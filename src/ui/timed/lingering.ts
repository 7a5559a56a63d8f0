import { useState } from "react";
import { useDocument } from "../state/document.ts";
import {
  checkedOf,
  shownQueryOf,
  type ShownStep,
  useAnswer,
  useIsHidden,
  useNetwork,
  useShownStep,
  useSimulation,
  useTimedStore,
} from "./store.ts";

/** The shown step; or, until the next result comes, the last one, to be dimmed. The panels then keep their sizes. */
export function useLingeringStep(): (ShownStep & { isStale: boolean }) | undefined {
  const [document, shown, answer, simulation] = [useNetwork(), useShownStep(), useAnswer(), useSimulation()];
  const opening = useDocument((store) => store.opening);
  const isHidden = useIsHidden();
  const isAwaited = useTimedStore(({ tab, cancelled }) =>
    tab === "simulate"
      ? !simulation?.run
      : !answer && !isHidden && shownQueryOf(document) !== "" && cancelled !== checkedOf(document),
  );
  const [last, setLast] = useState({ shown, opening });
  const step = isAwaited && last.opening === opening ? last.shown : shown;
  if (step !== last.shown || opening !== last.opening) setLast({ shown: step, opening });
  return step && { ...step, isStale: step !== shown };
}
