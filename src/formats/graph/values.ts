// The values in labels such as x=2, which are text that may spell a number or a truth value.

export const isNumber = (value: string): boolean => /^[-+]?\d+(\.\d+)?$/.test(value);
export const isTruth = (value: string): boolean => /^(true|false|0|1)$/i.test(value);

/** Whole numbers stay exact at any size. */
const numeric = (value: string): number | bigint => (value.includes(".") ? Number(value) : BigInt(value));

/** TRUE is 1, and 02 is 2. */
export function canonical(value: string): string {
  if (isNumber(value)) return String(numeric(value));
  return isTruth(value) ? String(Number(value.toLowerCase() === "true")) : value;
}

/** False unless both are numbers. */
export function ordered(relation: "<" | "<=" | ">" | ">=", a: string, b: string): boolean {
  const values = [a, b].map(canonical);
  if (!values.every(isNumber)) return false;
  const [x, y] = values.map(numeric);
  return { "<": x < y, "<=": x <= y, ">": x > y, ">=": x >= y }[relation];
}
