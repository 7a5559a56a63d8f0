import type { ReactNode } from "react";
import { EXAMPLES, sizesOf } from "../../formats/sat-lab/examples.ts";
import { bringBmcStep } from "./bring.ts";
import { chooseExample, useExample } from "./store.ts";

const FROM_CHECK = "bmc";

export function ExampleMenu(): ReactNode {
  const chosen = useExample();
  return (
    <>
      <select
        className="field"
        aria-label="Example"
        value={chosen?.example.id ?? ""}
        onChange={({ target }) => (target.value === FROM_CHECK ? void bringBmcStep() : chooseExample(target.value))}
      >
        <option value="" disabled>
          Choose an example…
        </option>
        {EXAMPLES.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
        <option value={FROM_CHECK}>One BMC step, from Check</option>
      </select>
      {chosen?.example.size && (
        <label className="bar sat-size">
          <span className="muted">{chosen.example.size.label}</span>
          <select
            className="field"
            value={chosen.size}
            onChange={({ target }) => chooseExample(chosen.example.id, Number(target.value))}
          >
            {sizesOf(chosen.example).map((size) => (
              <option key={size}>{size}</option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

/** For a lesson that has little to show of the present input. */
export function ExampleButton({ id }: { id: string }): ReactNode {
  return (
    useExample()?.example.id !== id && (
      <button className="sat-offer chrome" onClick={() => chooseExample(id)}>
        Try “{EXAMPLES.find((example) => example.id === id)!.title}”
      </button>
    )
  );
}
