import { create } from "zustand";
import { recall, remember } from "../files/web-storage.ts";

const system = matchMedia("(prefers-color-scheme: dark)");

export const useTheme = create(() => ({ dark: false }));

function apply(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  useTheme.setState({ dark });
}

/** The theme follows the system's, unless the user has chosen the other one. */
export function startTheme(): void {
  const follow = () => {
    const chosen = recall("localStorage", "theme");
    apply(chosen ? chosen === "dark" : system.matches);
  };
  system.addEventListener("change", follow);
  follow();
}

export function toggleTheme(): void {
  const dark = !useTheme.getState().dark;
  remember("localStorage", "theme", dark === system.matches ? undefined : dark ? "dark" : "light");
  apply(dark);
}
