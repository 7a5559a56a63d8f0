import type { ReactNode } from "react";

interface Props<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  onChange(value: T): void;
}

export function Segmented<T>({ label, value, options, onChange }: Props<T>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={option === value}
          onClick={() => option === value || onChange(option)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
