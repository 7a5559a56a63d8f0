import { ChevronDown, ChevronUp } from "lucide-react";
import { askingIn } from "../../formats/timed/document.ts";
import type { Command } from "../widgets/commands.tsx";
import { showQuery } from "./queries.ts";
import { currentNetwork } from "./store.ts";

function neighbour(by: 1 | -1): number | undefined {
  const { queries, shownQuery } = currentNetwork();
  const asking = askingIn(queries);
  return by > 0 ? asking.find((i) => i > shownQuery) : asking.findLast((i) => i < shownQuery);
}

const moving = (by: 1 | -1) => ({ enabled: () => neighbour(by) !== undefined, run: () => showQuery(neighbour(by)!) });

export const PREVIOUS_QUERY: Command = { label: "Previous query", keys: ["["], icon: ChevronUp, ...moving(-1) };
export const NEXT_QUERY: Command = { label: "Next query", keys: ["]"], icon: ChevronDown, ...moving(1) };
