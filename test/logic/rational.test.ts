import fc from "fast-check";
import { expect, test } from "vitest";
import { Rational } from "../../src/logic/rational.ts";

test.each([
  ["2.50", "2.5"],
  [".5", "0.5"],
  ["-0.025", "-0.025"],
  ["3.", "3"],
  [" 14 / 6 ", "7/3"],
  ["1/128", "1/128"],
  ["123456789012345678901234567890.1", "123456789012345678901234567890.1"],
])("%s is %s", (text, printed) => expect(String(Rational.parse(text))).toBe(printed));

test.each(["", ".", "-", "1/0", "1e3", "1,5", "x"])("“%s” is no number", (text) =>
  expect(Rational.parse(text)).toBeUndefined(),
);

test("arithmetic undoes itself, printing is exact, and the floor is below", () => {
  const fraction = fc.tuple(fc.integer(), fc.integer({ min: 1, max: 400 })).map(([n, d]) => Rational.of(n, -d));
  const laws = fc.property(fraction, fraction, (a, b) => {
    expect(a.plus(b).minus(b)).toEqual(a);
    if (b.sign !== 0) expect(a.times(b).over(b)).toEqual(a);
    expect(Rational.parse(String(a))).toEqual(a);
    expect(a.compare(b)).toBe(a.minus(b).sign);
    expect(a.floor()).toBe(BigInt(Math.floor(Number(a.numerator) / Number(a.denominator))));
  });
  fc.assert(laws, { seed: Number(process.env.SEED ?? 1) });
});
