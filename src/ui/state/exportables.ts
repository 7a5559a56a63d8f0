// The pictures and tables that are on the screen now, for Export to offer.
import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import type { Figure } from "../../formats/figure/figure.ts";

export interface Latex {
  latex: string;
  note?: string;
}

/** A file that has one format only. */
export interface PlainFile {
  text: string;
  ending: string;
  note?: string;
}

export type Content = Figure | Latex | PlainFile;

export interface Offer {
  name: string;
  make(): Content | Promise<Content>;
}

export const useExportables = create<{ all: readonly Offer[] }>(() => ({ all: [] }));

/** Offers something for as long as the component is shown and gives a name. `make` is called only on export. */
export function useExportable(name: string | undefined, make: Offer["make"]): void {
  const latest = useEffectEvent(make);
  useEffect(() => {
    if (name === undefined) return undefined;
    const offer: Offer = { name, make: () => latest() };
    useExportables.setState(({ all }) => ({ all: [...all, offer] }));
    return () => useExportables.setState(({ all }) => ({ all: all.filter((other) => other !== offer) }));
  }, [name]);
}
