// A command is one record, which feeds the buttons, the keys and the help.
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./IconButton.tsx";

export interface Command<Context = void> {
  label: string;
  /** Such as "Mod+Shift+Z", where Mod is Ctrl or ⌘, and "Arrows" is any of the four. The first is the one shown. */
  keys: readonly string[];
  icon?: LucideIcon;
  enabled?(context: Context): boolean;
  run(context: Context, key?: string): void;
}

type Keystroke = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey" | "preventDefault">;

const isMac = /Mac|iPad|iPhone/.test(navigator.userAgent);

export const keyName = (keys: string): string => keys.replace("Mod", isMac ? "⌘" : "Ctrl");

function chordOf({ key, code, ctrlKey, metaKey, shiftKey }: Keystroke): string {
  // On a Cyrillic or Greek keyboard, the letter is that of the key's place.
  const letter = /^\p{L}$/u.test(key) && !/[a-z]/i.test(key) ? code.replace("Key", "") : key;
  const name = letter.startsWith("Arrow")
    ? "Arrows"
    : letter === " "
      ? "Space"
      : letter.length === 1
        ? letter.toUpperCase()
        : letter;
  // Shift is part of typing a sign such as ? or +.
  return `${ctrlKey || metaKey ? "Mod+" : ""}${shiftKey && /^[A-Z]/.test(name) ? "Shift+" : ""}${name}`;
}

/** Runs the first enabled command that has the key. */
export function runKey<Context>(commands: readonly Command<Context>[], context: Context, event: Keystroke): void {
  const chord = chordOf(event);
  const command = commands.find(({ keys, enabled }) => keys.includes(chord) && (enabled?.(context) ?? true));
  if (!command || event.altKey) return;
  event.preventDefault();
  command.run(context, event.key);
}

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.closest("input[type=text], input[type=search], textarea, [contenteditable]") !== null
  );
}

interface Props<Context> {
  command: Command<Context>;
  context: Context;
  captioned?: boolean;
  pressed?: boolean;
}

export function CommandButton<Context>({ command, context, captioned, pressed }: Props<Context>): ReactNode {
  const { label, keys, icon } = command;
  return (
    <IconButton
      {...{ icon: icon!, label, captioned }}
      title={keys.length > 0 ? `${label} (${keyName(keys[0])})` : label}
      aria-pressed={pressed}
      disabled={command.enabled?.(context) === false}
      onClick={() => command.run(context)}
    />
  );
}
