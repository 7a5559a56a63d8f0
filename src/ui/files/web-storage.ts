// Web storage throws when it is blocked or full. Nothing kept here is worth stopping for.

type Area = "localStorage" | "sessionStorage";

export function recall(area: Area, key: string): string | undefined {
  try {
    return window[area].getItem(`kripke-lab.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined forgets the key. Tells whether it worked. */
export function remember(area: Area, key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) window[area].removeItem(`kripke-lab.${key}`);
    else window[area].setItem(`kripke-lab.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
