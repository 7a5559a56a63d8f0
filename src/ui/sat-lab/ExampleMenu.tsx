import type { ReactNode } from "react";
import { type Example, EXAMPLES, sizesOf } from "../../formats/sat-lab/examples.ts";
import { storedFields } from "../../formats/stored.ts";
import { bringBmcStep } from "./bring.ts";
import { editLab, useExample } from "./store.ts";

const FROM_CHECK = "bmc";

function choose(example: Example, size = example.size?.usual ?? 0): void {
  editLab(({ input, lesson, cdcl }) => ({
    lesson: example.lesson ?? lesson,
    input: { ...input, ...example.input(size) },
    example: { id: example.id, size },
    cdcl: { ...storedFields(cdcl), decisions: example.decisions ?? "" },
  }));
}

export function ExampleMenu(): ReactNode {
  const chosen = useExample();
  return (
    <>
      <select
        className="field"
        aria-label="Example"
        value={chosen?.example.id ?? ""}
        onChange={({ target }) =>
          target.value === FROM_CHECK ? void bringBmcStep() : choose(EXAMPLES.find(({ id }) => id === target.value)!)
        }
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
            onChange={({ target }) => choose(chosen.example, Number(target.value))}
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
