import { type ReactNode, useId, useState } from "react";

interface Props {
  label: string;
  value: string;
  placeholder?: string;
  /** Returns why the text is refused, if it is. The text then stays, to be corrected. */
  onCommit(text: string): string | undefined;
}

/** A text field that makes one edit when it is left or Enter is pressed, and none if Escape is. */
export function CommitField({ label, value, placeholder, onCommit }: Props): ReactNode {
  const [typed, setTyped] = useState<{ over: string; text: string; problem?: string }>();
  const pending = typed?.over === value ? typed : undefined;
  const problemId = useId();

  function commit(): void {
    const problem = pending && pending.text !== value ? onCommit(pending.text) : undefined;
    setTyped(pending && problem ? { ...pending, problem } : undefined);
  }

  return (
    <div className="commit-field">
      <input
        type="text"
        aria-label={label}
        aria-invalid={pending?.problem !== undefined}
        aria-describedby={pending?.problem && problemId}
        placeholder={placeholder}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        value={pending?.text ?? value}
        onChange={({ target }) => setTyped({ over: value, text: target.value })}
        onBlur={commit}
        onKeyDown={({ key, nativeEvent }) => {
          if (key === "Enter" && !nativeEvent.isComposing) commit();
          if (key === "Escape") setTyped(undefined);
        }}
      />
      {pending?.problem && (
        <p id={problemId} role="alert">
          {pending.problem}
        </p>
      )}
    </div>
  );
}
