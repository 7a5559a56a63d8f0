import fc from "fast-check";
import { expect, test } from "vitest";
import { openDocument } from "../../../src/formats/open.ts";
import { compileTimed } from "../../../src/formats/timed/compile.ts";
import { textAt } from "../../../src/formats/timed/document.ts";
import { tokenize } from "../../../src/formats/timed/lexer.ts";
import { applyFix } from "../../../src/logic/diagnostic.ts";
import { example } from "../../support/documents.ts";
import { documentOf } from "../../support/timed.js";

const GLOBALS =
  "clock x, y; int count, a[2]; const int k = 2; chan go; urgent chan now; int bump() { return count++; }\n";

/** Two processes of one template, so that a mistake that is reported for each would show. */
function modelWith(where, text) {
  const edge = /^(select|guard|sync|update)$/.test(where) ? `; ${where} ${text}` : "";
  return documentOf({
    declarations: GLOBALS + (where === "declarations" ? text : ""),
    templates: {
      "P(const int[1,2] i)": { locations: { A: where === "invariant" ? text : "" }, edges: [`A -> B${edge}`] },
    },
    system: where === "system" ? text : undefined,
  });
}

function found(document) {
  return compileTimed(document, []).diagnostics.map(({ place, span, message, fixes, severity }) => {
    const text = textAt(document, place);
    const fixed = fixes && applyFix(text, fixes[0]).replace(GLOBALS, "");
    return { where: place.text, marked: text.slice(span.start, span.end), message, fixed, severity };
  });
}

test("a backslash within a line is a mistake", () => {
  expect(found(modelWith("guard", "count \\ > 0"))).toMatchObject([{ marked: "\\", severity: "error" }]);
});

test.each([
  ["guard", "count = 1", "=", /write ==/, "count == 1"],
  ["guard", "x =< 1", "=<", /<=/, "x <= 1"],
  ["guard", "x ≤ 1", "≤", /Write <=/, "x <= 1"],
  ["guard", "cuont > 0", "cuont", /Did you mean “count”/, "count > 0"],
  ["guard", "x > 1, y > 1", ",", /&&/, "x > 1 && y > 1"],
  ["guard", "x > 1;", ";", /No “;”/, "x > 1"],
  ["guard", "1 < x < 3", "1 < x < 3", /do not chain/, "1 < x && x < 3"],
  ["guard", "(x > 1", "1", /missing/, "(x > 1)"],
  ["guard", "x < 1 || y > 2", "x < 1 || y > 2", /one edge for each/],
  ["guard", "x != 1", "x != 1", /cannot use !=/],
  ["guard", "x + y < 1", "x + y < 1", /difference of two/],
  ["guard", "2 * x < 1", "2 * x", /added to it/],
  ["guard", "x", "x", /is a clock/],
  ["guard", "bump() > 0", "bump()", /changes “count”/],
  ["guard", "x > 1; sync now!", "x > 1", /urgent channel/],
  ["guard", "x < 300000000", "x < 300000000", /limit of 268,435,456/],
  ["guard", "x < 300000 && y < 0.001", "x < 300000", /steps of 1\/1,000/],
  ["guard", "deadlock", "deadlock", /only be used in a query/],
  ["invariant", "x' == 0", "x'", /stopwatches/],
  ["sync", "go", "go", /to send/, "go!"],
  ["sync", "count!", "count", /a channel is needed/],
  ["update", "x == 0", "==", /write =/, "x = 0"],
  ["update", "x = 0; y = 0", ";", /commas/, "x = 0, y = 0"],
  ["update", "x = 0 && y = 0", " && ", /commas/, "x = 0, y = 0"],
  ["update", "x = 0\ny = 0", "0", /missing/, "x = 0,\ny = 0"],
  ["update", "x > 2", "x > 2", /belongs in the guard/],
  ["update", "i = 1", "i", /constant/],
  ["update", "x++", "++", /only be set/],
  ["update", "x = y", "y", /a number is needed/],
  ["update", "count = 0.5", "0.5", /decimal/],
  ["update", "bump", "bump", /brackets/, "bump()"],
  ["update", "bump(1)", "bump", /takes 0 arguments/],
  ["update", "count = random(3)", "random", /not supported/],
  ["select", "e : int", "int", /not a range/],
  ["declarations", "int b\nint c = 1;", "b", /missing/, "int b;\nint c = 1;"],
  ["declarations", "Clock z;", "Clock", /Did you mean “clock”/, "clock z;"],
  ["declarations", "const N = 3;", "const N", /needs a type/, "const int N = 3;"],
  ["declarations", "bool count;", "count", /already declared/],
  ["declarations", "int[1,3] b;", "b", /would start at 0/, "int[1,3] b = 1;"],
  ["declarations", "int b = 40000;", "40000", /-32768 to 32767/],
  ["declarations", "int b[2] = {1};", "{1}", /needs 2 values/],
  ["declarations", "int b[count];", "count", /must be a constant/],
  ["declarations", "const int b = 1 / 0; int c[b];", "1 / 0", /by zero/],
  ["declarations", "int f(int n) { return f(n); }", "f(n)", /Recursive/],
  ["declarations", "void f() { while (true) { break; } }", "break", /not supported/],
  ["declarations", "void f() { count = ; } void g() { f(); }", ";", /Expected a value/],
  ["declarations", "void f() { count = 1;", "{", /no closing/],
  ["declarations", "void f(clock c) { }", "c", /by reference/, "void f(clock &c) { }"],
  ["declarations", "double d = 1.5;", "double", /Constants are/, "const double d = 1.5;"],
  ["declarations", "meta int m;", "meta", /Meta variables/],
  ["declarations", "hybrid clock h;", "hybrid", /Hybrid clocks/],
  ["declarations", "chan priority go < now;", "chan priority", /Channel priorities/],
  ["declarations", 'import "lib.so" { int f(); };', "import", /Imported functions/],
  ["declarations", "/* int b;", "/*", /no closing/],
  ["declarations", "int b[1000][1000];", "b", /limit of 100,000 variables/],
  ["system", "", "", /system line/, "system P;"],
  ["system", "system p;", "p", /Did you mean “P”/, "system P;"],
  ["system", "system P, P;", "P", /listed twice/],
  ["system", "Q = P(3); system Q;", "3", /range is 1 to 2/],
  ["system", "Q = P(); system Q;", "P", /takes 1 argument/],
  ["system", "Q = P(1); system P < Q;", "<", /Process priorities/],
  ["system", "system P; gantt { G: count > 0 -> 1;", "{", /no closing/],
  ["declarations", "meta struct { int b; } s;", "meta", /Meta variables/],
  ["system", "Q(const int[0,5000] n) = P(1); system Q;", "Q", /limit of 1,000 processes/],
])("%s: %s", (where, text, marked, message, fixed) => {
  const document = modelWith(where, text);
  expect(found(document)).toEqual([
    { where, marked, message: expect.stringMatching(message), fixed, severity: "error" },
  ]);
  expect(compileTimed(document, []).network).toBeUndefined();
});

test.each([
  ["guard", "not count == 1", /UPPAAL 4.0/],
  ["guard", "count > 0 || a[0] > 0 and a[1] > 0", /UPPAAL 4.0/],
  ["guard", "0 < count < 3", /do not chain/],
  ["system", "system P; progress { count; }", /Progress measures change no answer/],
  ["system", "system P; gantt { G(i : int[0,1]): for (j : int[0,1]) count > 0 -> 1; }", /Gantt charts change no/],
  ["update", "a[2] = 0", /indices 0 to 1/],
  ["system", "Q = P(1); system P;", /“Q” is not in the system line/],
])("%s: %s has a warning", (where, text, message) => {
  expect(found(modelWith(where, text))).toMatchObject([
    { severity: "warning", message: expect.stringMatching(message) },
  ]);
});

test("independent mistakes come at once, also from a template that takes no part", () => {
  const templates = {
    P: { declarations: "int v = ; int B;", edges: ["A -> B; guard v > 0 && one > two; update three = 0, v = 1"] },
    Q: { initial: "none", edges: ["my place -> B; guard x >"] },
  };
  const marks = found(documentOf({ templates, system: "system P;" })).map(({ marked }) => marked);
  expect(marks.sort()).toEqual(["", ";", "B", "Q", "my place", "one", "system P", "three", "two"]);
});

const doubling = Array.from({ length: 40 }, (_, i) => `int f${i + 1}() { return f${i}() + f${i}(); }`).join("");

test.each([
  ["guard", "(".repeat(9999)],
  ["guard", `${"!".repeat(9999)}count`],
  ["guard", `count${" + 1".repeat(9999)}`],
  ["guard", `count${" xor x < 1".repeat(60)}`],
  ["guard", `a${"[0]".repeat(9999)}`],
  ["select", "e : int[0,999], f : int[0,999]"],
  ["declarations", `void f() ${"{".repeat(9999)}${"}".repeat(9999)}`],
  ["declarations", `int b = ${"{".repeat(9999)}`],
  ["declarations", `int f0() { return count; } ${doubling}`],
])("what is too large meets a limit (%#)", (where, text) => {
  expect(found(modelWith(where, text))[0].message).toMatch(/limit/);
});

test("a long conjunction, a long sum and an endless constant need no limit on depth", () => {
  expect(found(modelWith("guard", `${"x > 1 && ".repeat(5000)}0 < sum (j : int[0,9999]) count`))).toEqual([]);
  const endless =
    "int f() { for (i : int[0,9000]) for (j : int[0,9000]) for (l : int[0,9000]); return 1; } const int c = f();";
  expect(found(modelWith("declarations", endless))[0].message).toMatch(/too long/);
});

test("a model with words changed at random compiles, or has an error with a place", () => {
  const { document: fischer } = openDocument(example("timed-fischer")).timed;
  const functions =
    "typedef struct { int a[2]; } s; s r; chan c[2]; int f(int &v, s w) { for (i : int[0,1]) if (w.a[i] > v) v++; return v; }";
  const texts = [
    fischer.declarations + "\n" + functions,
    "e : int[0,1]",
    "x > 0.5 && r.a[e] == pid",
    "c[id]!",
    "x = 0, id = f(id, r)",
    "Q = P(1); system Q, P;",
    "A[] Q.A imply G (P(1).x < 2 U deadlock)",
  ];
  const pieces = texts.map((text) =>
    tokenize(text, true)
      .filter(({ kind }) => kind !== "comment")
      .map((token) => token.text),
  );
  const edits = fc.array(fc.tuple(fc.nat(6), fc.nat(999), fc.nat(2), fc.constantFrom("", ...new Set(pieces.flat()))), {
    minLength: 1,
    maxLength: 2,
  });
  const survives = (edits) => {
    const edited = pieces.map((words) => [...words]);
    for (const [text, at, taken, word] of edits) edited[text].splice(at % (edited[text].length + 1), taken, word);
    const [declarations, select, guard, sync, update, system, formula] = edited.map((words) => words.join(" "));
    const edges = [{ from: "A", to: "B", select, guard, sync, update }];
    const document = {
      ...fischer,
      declarations,
      system,
      templates: [{ ...fischer.templates[0], edges }],
      queries: [{ formula }],
    };
    const { network, queries, diagnostics } = compileTimed(document, [formula]);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.some(({ place }) => place.text !== "query")).toBe(!network);
    if (network) expect(errors.length > 0).toBe(!queries[0]);
    for (const { place, span } of diagnostics)
      expect(0 <= span.start && span.start <= span.end && span.end <= textAt(document, place).length).toBe(true);
  };
  fc.assert(fc.property(edits, survives), { seed: 8, numRuns: 1500 });
});
