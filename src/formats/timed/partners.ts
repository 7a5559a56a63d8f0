// An edge that waits for a partner that the network does not have is never taken, and nothing else would say why.
import type { Edge } from "../../model/timed/network.ts";
import type { Builder } from "./builder.ts";
import { Mistake } from "./report.ts";
import { wholeText } from "./template-parser.ts";

type Sync = NonNullable<Edge["sync"]>;

/** A drawn edge is let off if any instance of it has a partner. */
export function warnOfMissingPartners({ document, report, processes, channels }: Builder): void {
  const users = channels.map(() => ({ senders: new Set<number>(), receivers: new Set<number>() }));
  processes.forEach(({ edges }, process) => {
    for (const { sync } of edges) if (sync) users[sync.channel][sync.sends ? "senders" : "receivers"].add(process);
  });
  function hasPartner(process: number, { channel, sends }: Sync): boolean {
    const others = users[channel][sends ? "receivers" : "senders"];
    return (sends && channels[channel].isBroadcast) || others.size > Number(others.has(process));
  }

  const lonely = document.templates.map(() => new Map<number, Sync | undefined>());
  processes.forEach(({ template, edges }, process) => {
    for (const { sync, drawn } of edges) {
      if (!sync || hasPartner(process, sync)) lonely[template].set(drawn, undefined);
      else if (!lonely[template].has(drawn)) lonely[template].set(drawn, sync);
    }
  });
  lonely.forEach((edges, template) => {
    for (const [edge, sync] of edges) {
      if (!sync) continue;
      const missing = `${channels[sync.channel].name}${sync.sends ? "?" : "!"}`;
      const message = `This edge is never taken, since no other process has an edge with ${missing} to take with it.`;
      report.add(new Mistake("no-partner", message, wholeText(document, { text: "sync", template, edge })), "warning");
    }
  });
}
