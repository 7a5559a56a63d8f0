import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openDocument } from "../../../src/formats/open.ts";
import { compileTimed } from "../../../src/formats/timed/compile.ts";
import { writeTimed } from "../../../src/formats/timed/write.ts";
import { writeUppaal } from "../../../src/formats/uppaal/write.ts";
import { damaged } from "../../support/damage.ts";
import { documentOf } from "../../support/timed.js";

const XML = readFileSync("test/formats/samples/kettle.xml", "utf8");
const JSON_FILE = readFileSync("test/formats/samples/version-1.timed.kripke.json", "utf8");
const read = (input) => openDocument(input).timed.document;

/** Each error, with the text of the file that it marks. */
function errorsIn(input) {
  const { text, timed, diagnostics } = openDocument(input);
  const ofModel =
    timed &&
    compileTimed(
      timed.document,
      timed.document.queries.map(({ formula }) => formula),
    ).diagnostics;
  const placed = ofModel?.map((one) => ({ ...one, span: timed.locate(one.place, one.span) })) ?? diagnostics;
  return placed.map(({ message, span }) => [text.slice(span.start, span.end), message]);
}

test("the samples are the same model, and are written back as they are, also by way of each other", () => {
  expect(openDocument(JSON_FILE).diagnostics).toEqual([]);
  expect(read(JSON_FILE)).toEqual({ ...read(XML), title: "A kettle" });
  expect(writeTimed(read(JSON_FILE))).toBe(JSON_FILE);
  expect(writeUppaal({ ...read(JSON_FILE), title: undefined })).toBe(XML);
  expect(errorsIn(XML)).toEqual([]);
  expect(read(XML).templates[0].edges[1]).toMatchObject({
    guard: "x >= least",
    nails: [{ x: 170, y: 102 }],
    labelsAt: { guard: { x: 178, y: 59 } },
  });
  expect(read(XML)).toMatchObject({ queries: [{ formula: "", comment: "Tea" }, {}, {}], shownQuery: 1 });
});

describe("UPPAAL's XML", () => {
  test("a comment that is not drawn gets no position", () => {
    const label = '<label kind="comments">Not drawn</label>';
    expect(writeUppaal(read(XML.replace(/<target [^>]*>/, `$&${label}`)))).toContain(label);
  });

  test.each([
    ["CRLF", XML.replaceAll("\n", "\r\n")],
    ["a blank line first", `\n${XML}`],
    ["UTF-16", Buffer.from(`\ufeff${XML}`, "utf16le")],
    ["a declared encoding", Buffer.from(XML.replace("utf-8", "macintosh").replace("é", "\x8e"), "latin1")],
    ["CDATA and numbered characters", XML.replace("x &lt;= 4", "<![CDATA[x <]]>&#61;&#x20;4")],
    [
      "an instantiation apart",
      XML.replace("<system>K = Kettle(3);\n", "<instantiation>K = Kettle(3);</instantiation><system>"),
    ],
    ["an empty query", XML.replace("</queries>", "<query><formula/><comment/></query></queries>")],
  ])("with %s is the same", (_, input) => {
    expect(openDocument(input).diagnostics).toEqual([]);
    expect(read(input)).toEqual(read(XML));
  });

  test("has its mistakes marked exactly", () => {
    const text = XML.replace("café", "😀&#x1F600;")
      .replace("int[0,2] cups", "int[0,2] cups = 7")
      .replace("least &gt; 0", "l&#101;st &gt; 0")
      .replace("cups == 2", "<![CDATA[cusp]]>");
    expect(errorsIn(text.replaceAll("\n", "\r\n")).map(([marked]) => marked)).toEqual(["7", "l&#101;st", "cusp"]);
  });

  test.each([
    ["<init", '<branchpoint id="id9" x="1" y="2"/><init', /Branchpoints/],
    ["<nail", '<label kind="probability">3</label><nail', /Probabilities/],
    ["<committed/>", '<label kind="exponentialrate">2</label><committed/>', /Exponential rates/],
    ["<nail", '<label kind="guard">false</label><nail', /“guard”/],
    ["<system>", "<lsc><name>S</name></lsc><system>", /sequence charts/],
    ["<declaration>", "<imports>lib</imports><declaration>", /Imports/],
    ['color="#ff0000"', 'controllable="false"', /Uncontrollable/],
  ])("with %s as %s opens, is refused, and loses nothing", (before, after, message) => {
    const text = XML.replace(before, after);
    expect(errorsIn(text)).toEqual([[expect.any(String), expect.stringMatching(message)]]);
    expect(writeUppaal(read(writeTimed(read(text)))).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  });

  test.each([
    [
      XML.replace(/<!DOCTYPE.*/, '<!DOCTYPE nta [<!ENTITY four "4">]>').replace("= 4", "= &four;"),
      "&four;",
      /entity “&four;”/,
    ],
    [XML.replace("x &lt;= 4", "x <= 4"), "", /< is written &lt;/],
    [XML.slice(0, 900), "", /cut off/],
    [XML.replace('<target ref="id1"', '<target ref="id7"'), "<target", /id “id7”/],
    [XML.replace('id="id1"', 'id="id0"'), "<location", /Two locations/],
    [`<nta>${"<a>".repeat(99999)}`, "", /too deeply/],
  ])("that cannot be read says why (%#)", (text, marked, message) => {
    expect(errorsIn(text)).toEqual([[marked, expect.stringMatching(message)]]);
  });

  test("keeps any text, and gives each location an id of its own", () => {
    const text = fc
      .array(fc.constantFrom(..."<>&\"'-\r\n é😀", "-->", "]]>", "&lt;"), { minLength: 1 })
      .map((parts) => `a${parts.join("")}`);
    const keeps = (title, declarations, comment) => {
      const templates = { P: ["A -> B"], Q: ["A -> A"] };
      const fields = {
        title,
        declarations,
        queries: [{ formula: comment, comment }],
        unknown: { engine: { name: "bmc" } },
      };
      const document = read(writeUppaal(documentOf({ templates, ...fields })));
      expect(document).toMatchObject(fields);
      expect(document.templates.map(({ edges: [{ from, to }] }) => from + to)).toEqual(["id0id1", "id2id2"]);
    };
    fc.assert(fc.property(text, text, text, keeps), { seed: 8 });
  });
});

describe("JSON", () => {
  test("keeps unknown fields at every level", () => {
    const text = JSON_FILE.replace(/"(guard|invariant|parameters|formula|system)":/g, '"my$1": 1, $&');
    expect(
      writeTimed(read(text))
        .match(/"my\w+"/g)
        .sort(),
    ).toEqual(text.match(/"my\w+"/g).sort());
  });

  test("has its mistakes marked exactly", () => {
    const text = JSON_FILE.replace("int[0,2] cups", "int[0,2]\\tcups = 7").replace("least > 0", "lest > 0");
    expect(errorsIn(text).map(([marked]) => marked)).toEqual(["7", "lest"]);
    expect(errorsIn(JSON_FILE.replace('"to":"id1"', '"to":"Heating"'))).toEqual([
      ['"Heating"', expect.stringMatching(/Did you mean “id1”/)],
    ]);
  });
});

test("a damaged file opens or has an error", () => {
  const survives = (bytes) => {
    const { timed, diagnostics } = openDocument(bytes);
    if (timed) expect(read(writeUppaal(timed.document)).templates).toHaveLength(timed.document.templates.length);
    else expect(diagnostics[0].severity).toBe("error");
  };
  fc.assert(fc.property(damaged(fc.constantFrom(XML, JSON_FILE)), survives), { seed: 8, numRuns: 300 });
});
