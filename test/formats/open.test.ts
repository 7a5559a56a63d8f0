import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { writeGraph } from "../../src/formats/graph/write.ts";
import { packFragment, unpackFragment } from "../../src/formats/link/fragment.ts";
import { openDocument, withPlace } from "../../src/formats/open.ts";
import { MAX_FILE_BYTES } from "../../src/formats/text.ts";

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8");
const GRAPH = sample("version-1.kripke.json");
const FIVE_LINES = sample("five-lines.txt");
const documentOf = (input) => openDocument(input).graph?.document;
const HEAD = '{"format":"kripke-lab","version":1,"kind":"graph"';

describe("frozen samples", () => {
  test("a version 1 file opens whole, and is saved as it was", () => {
    expect(documentOf(GRAPH)).toMatchObject({
      deadEnds: "stop",
      encoding: "binary",
      order: ["x=2", "p"],
      shownFormula: 1,
    });
    expect(JSON.parse(writeGraph(documentOf(GRAPH)))).toEqual(JSON.parse(GRAPH));
  });

  test("a version 1 link opens whole", async () => {
    expect(documentOf(await unpackFragment(sample("version-1.link.txt").trim()))).toEqual(documentOf(GRAPH));
  });
});

describe.each([
  ["a drawing", GRAPH],
  ["five lines", FIVE_LINES],
])("%s, as people save it", (_, text) => {
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["blank lines", `\n${text.replaceAll("\n", "  \n\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16, big-endian", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["curly quotes", text.replace(/"((?:[^"\\]|\\.)*)"/g, "“$1”")],
    ["non-breaking spaces", text.replace(/^ +|(?<=[:,]) ?/gm, "\u00a0")],
    ["decomposed accents", text.normalize("NFD")],
    ["trailing commas", text.replace(/"\)/g, '",)').replace(/3\}/g, "3,}")],
  ])("%s", (_, variant) => expect(documentOf(variant)).toEqual(documentOf(text)));

  test("cut off anywhere, it is an error with a place", () => {
    for (let length = 0; length < text.trimEnd().length; length++) {
      expect(openDocument(text.slice(0, length)).diagnostics.at(-1)).toMatchObject({
        severity: "error",
        span: expect.anything(),
      });
    }
  });
});

test("Windows-1252 is read, with a warning", () => {
  const { graph, diagnostics } = openDocument(Buffer.from("1\n[]\n[(\x93caf\xe9\x94)]\ntrue\n0", "latin1"));
  expect(graph.document.states[0].labels).toEqual(["café"]);
  expect(diagnostics[0].code).toBe("legacy-encoding");
});

test.each([
  ["", "Line 1, column 1: There is nothing in it."],
  ["%PDF-1.4", "a PDF"],
  ["{\\rtf1\nMODULE main\n}", "rich text"],
  ["<pre>\nMODULE main\n</pre>", "HTML"],
  ['{"nodes": []}', "not a Kripke Lab document"],
  ['{"format":"kripke-lab",\n"version":2,"states":7}', "Line 2, column 11: This document has format version 2"],
  ['{"format":"kripke-lab","version":1,"kind":"hybrid"}', "of the kind “hybrid”"],
  [`${HEAD},\n"states":[{"name":"a"} {"name":"b"}]}`, "Line 2, column 24: A comma is missing"],
  [`${HEAD},\n"states":[{"name":"a"`, "cut off"],
  [`${HEAD},\n"states":[{"name":"a","labels":"p"}]}`, "Line 2, column 32: states[0].labels must be a list"],
  [`${HEAD},\n"states":[{}]}`, "Line 2, column 11: states[0].name is missing."],
  [`${HEAD},\n"states":[{"name":"a"},{"name":"a"}]}`, "Line 2, column 32: Two states are named “a”."],
  [`${HEAD},"states":[{"name":"idle"}],"transitions":[{"from":"idle","to":"idel"}]}`, "Did you mean “idle”?"],
  [`${HEAD},"formulas":[],"formulas":["p"]}`, "“formulas” is given twice"],
  [`${HEAD},"x":${"[".repeat(1e5)}`, "nested deeper than the limit"],
  ["2\n[(0,2)]\n[(),()]\np\n0", "Line 2, column 5: There is no state “2”"],
  ["999999999999\n[]\n[()]\np\n0", "but labels are given for 1"],
  ['1\n[]\n[("a")]\np\n("b")', "Line 5, column 1: No state has exactly the labels “b”."],
  ["1\n[(0 0)]", "Line 2, column 5: Expected a comma"],
])("error %#: %j", (text, message) => {
  const { graph, diagnostics } = openDocument(text);
  expect(graph).toBeUndefined();
  expect(withPlace(diagnostics[0], text)).toContain(message);
});

test("a file past the size limit is refused", () => {
  expect(openDocument(new Uint8Array(MAX_FILE_BYTES + 1)).diagnostics[0].code).toBe("too-large");
});

test("a field that is nearly a known one is kept, with a warning", () => {
  const { graph, diagnostics } = openDocument(
    `${HEAD},"states":[{"name":"a","label":["p"],"__proto__":{"initial":true}}]}`,
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "The field “label” is kept, but has no effect. Did you mean “labels”?",
    "The field “__proto__” is kept, but has no effect.",
  ]);
  expect(writeGraph(graph.document)).toContain('"initial":false,"label":["p"],"__proto__":{"initial":true}');
});

describe("links", () => {
  test("carry any text, also after a mail program has wrapped them", async () => {
    const link = await packFragment(GRAPH);
    for (const mailed of [link, `${link.slice(0, 70)}%20${link.slice(70)}.`]) {
      expect(Buffer.from(await unpackFragment(mailed)).toString()).toBe(GRAPH);
    }
  });

  test("are refused when cut or changed", async () => {
    const link = await packFragment(GRAPH);
    const changed = link.slice(0, 90) + (link[90] === "A" ? "B" : "A") + link.slice(91);
    for (const bad of ["#doc=", link.slice(0, 80), link.slice(0, -3), changed, `${link.slice(0, 9)}*`]) {
      await expect(unpackFragment(bad)).rejects.toThrow("damaged");
    }
  });

  test("are refused past the unpacked limit", async () => {
    const huge = deflateSync(Buffer.alloc(2 * MAX_FILE_BYTES)).toString("base64url");
    await expect(unpackFragment(`#doc=${huge}`)).rejects.toThrow("more than the limit");
  });
});
