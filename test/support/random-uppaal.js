// Random texts in UPPAAL's language, each with a twin in JavaScript that says what it means. The text has only the brackets
// that UPPAAL's table of precedence asks for, and few names, so that they shadow each other. The twin has all brackets, and
// a name of its own for each variable, which is a cell { v, low, high }.
import { dice } from "./random-timed.js";

const LEVELS = [
  "=",
  "?",
  "|| or imply xor",
  "&& and",
  "|",
  "^",
  "&",
  "== !=",
  "< <= >= >",
  "<? >?",
  "<< >>",
  "+ -",
  "* / %",
];
const TIGHTEST = LEVELS.length;
const BINARY = LEVELS.flatMap((signs, level) => (level > 1 ? signs.split(" ").map((sign) => ({ sign, level })) : []));

const term = (text, js, level = TIGHTEST) => ({ text, js, level });
const within = (level, operand) => (operand.level < level ? `(${operand.text})` : operand.text);

function binary(sign, a, b) {
  const { level } = BINARY.find((one) => one.sign === sign);
  const [both, either] = [`+!!(${a.js} && ${b.js})`, `+!!(${a.js} || ${b.js})`];
  const logical = { "&&": both, and: both, "||": either, or: either, imply: `+!!(!${a.js} || ${b.js})` };
  const js = logical[sign] ?? `op("${sign}", ${a.js}, ${b.js})`;
  return term(`${within(level, a)} ${sign} ${within(level + 1, b)}`, `(${js})`, level);
}

const choice = (a, b, c) =>
  term(`${within(2, a)} ? ${within(1, b)} : ${within(1, c)}`, `(${a.js} ? ${b.js} : ${c.js})`, 1);

export class TwinFault extends Error {}

function checked(value, low, high) {
  if (!(low <= value && value <= high)) throw new TwinFault();
  return value + 0;
}

function op(sign, a, b) {
  if (sign === "<<" || sign === ">>") checked(b, 0, 31);
  const special = {
    ...{ "/": Math.trunc(a / b), "<<": a * 2 ** b },
    ...{ "<?": Math.min(a, b), ">?": Math.max(a, b), xor: !a !== !b },
  };
  PLAIN[sign] ??= sign in special ? () => {} : new Function("a", "b", `return a ${sign} b`);
  return checked(Number(special[sign] ?? PLAIN[sign](a, b)), -(2 ** 31), 2 ** 31 - 1);
}
const PLAIN = {};

const HELPERS = {
  op,
  checked,
  cell: (value, low = -32768, high = 32767) => ({ v: checked(value, low, high), low, high }),
  at: (array, index, first = 0) => array[checked(index - first, 0, array.length - 1)],
  set: (cell, value, sign) => (cell.v = checked(sign ? op(sign, cell.v, value) : value, cell.low, cell.high)),
};

export const runTwin = (js, given = {}) =>
  new Function(...Object.keys(HELPERS), ...Object.keys(given), js)(...Object.values(HELPERS), ...Object.values(given));

/** Declarations and an update. The twin returns the state's variables after the update, in the order of their slots. */
export function randomProgram(seed) {
  const { below, chance, pick } = dice(seed);
  const NAMES = ["a", "b", "c", "i"];
  const functions = [];
  let count = 0;
  /** A scope maps each name to its cell in the twin. */
  const declare = (scope, name, isFixed = false) => (scope[name] = { js: `v${count++}`, isFixed }).js;

  function variable(scope, depth, mayBeFixed) {
    const name = pick(NAMES);
    if (chance(0.65) && (mayBeFixed || !scope[name].isFixed)) return term(name, scope[name].js);
    const whole = expression(scope, depth - 1);
    const index = chance(0.97) ? binary("&", whole, term("1", "1")) : whole;
    return pick([
      term(`list[${index.text}]`, `at(list, ${index.js})`),
      term(`pairs[1 + ${within(TIGHTEST, index)}].q`, `at(pairs, op("+", 1, ${index.js}), 1)[1]`),
      term(`pairs[2].p`, `pairs[1][0]`),
    ]);
  }

  function assignment(scope, depth) {
    const [target, value] = [variable(scope, depth), expression(scope, depth - 1)];
    const sign = pick(["", "", "", "+", "-", "&", "^"]);
    return term(`${target.text} ${sign}= ${value.text}`, `set(${target.js}, ${value.js}, "${sign}")`, 0);
  }

  function expression(scope, depth) {
    const operand = () => expression(scope, depth - 1);
    const number = String(below(6));
    const kind = depth <= 0 ? below(3) : below(20);
    if (kind === 0) return term(number, number);
    if (kind <= 3) {
      const { text, js } = depth < 0 ? term("i", scope.i.js) : variable(scope, depth, true);
      return term(text, `${js}.v`);
    }
    if (kind === 4) return assignment(scope, depth);
    if (kind === 5) return choice(operand(), operand(), operand());
    const [sign, a] = [pick(["-", "!", "not"]), kind < 10 && operand()];
    if (kind === 6) return term(`${sign} ${within(TIGHTEST, a)}`, sign === "-" ? `op("-", 0, ${a.js})` : `(+!${a.js})`);
    if (kind === 7) return term(`abs(${a.text})`, `Math.abs(${a.js})`);
    if (kind === 8) return term(`flag = ${a.text}`, `set(flag, +!!${a.js})`, 0);
    if (kind === 9) return term(`TABLE[${within(6, a)} & 3]`, `[4, 0, -2, 1][${a.js} & 3]`);
    if (kind === 10) {
      const { text, js } = variable(scope, depth);
      return chance(0.5) ? term(`${text}++`, `(set(${js}, 1, "+") - 1)`) : term(`--${text}`, `set(${js}, 1, "-")`);
    }
    if (kind === 11) {
      const [inner, name, word] = [{ ...scope }, pick(NAMES), pick(["forall", "exists", "sum"])];
      const [cell, body] = [declare(inner, name, true), expression(inner, depth - 1)];
      const method = { forall: "every(", exists: "some(", sum: "reduce((sum, next) => sum + ((" }[word];
      const js = `[cell(1), cell(2)].${method}${cell} => ${body.js}${word === "sum" ? ")(next)), 0" : ""})`;
      return term(`${word} (${name} : int[1,2]) ${body.text}`, `(+${js})`, -1);
    }
    if (kind <= 14 && functions.length > 0) {
      const { name, passing } = pick(functions);
      const args = passing.map((how) => (how === "int &" ? variable(scope, depth) : operand()));
      const cells = args.map(({ js }, i) => ({ "int &": js, "bool ": `cell(+!!${js})` })[passing[i]] ?? `cell(${js})`);
      return term(`${name}(${args.map(({ text }) => text).join(", ")})`, `${name}(${cells})`);
    }
    const infix = pick(BINARY).sign;
    return binary(infix, operand(), /^([/%]|<<|>>)$/.test(infix) && chance(0.9) ? term("2", "2") : operand());
  }

  const joined = (parts, sign = " ") =>
    term(parts.map(({ text }) => text).join(sign), parts.map(({ js }) => js).join(sign));

  function block(outer, depth, declared = []) {
    const scope = { ...outer };
    const locals = NAMES.filter((name) => !declared.includes(name) && chance(0.2)).map((name) => {
      const [value, isFixed] = [chance(0.7) && expression(scope, 1), chance(0.3)];
      if (!value) return term(`int ${name};`, `const ${declare(scope, name)} = cell(0);`);
      const js = `const ${declare(scope, name, isFixed)} = cell(${value.js});`;
      return term(`${isFixed ? "const int16_t" : "int"} ${name} = ${value.text};`, js);
    });
    const body = Array.from({ length: 1 + below(2) }, () => statement(scope, depth));
    return { scope, ...joined([...locals, ...body]) };
  }

  function statement(scope, depth) {
    const braced = (inner = scope) => {
      const { text, js } = block(inner, depth - 1);
      return term(`{ ${text} }`, `{ ${js} }`);
    };
    const [kind, a] = [depth <= 0 ? 0 : below(8), expression(scope, 2)];
    if (kind <= 1) {
      const { text, js } = assignment(scope, 2);
      return term(`${text};`, `${js};`);
    }
    if (kind === 2) return term(`if (${a.text}) return ${a.text};`, `if (${a.js}) return cell(${a.js}).v;`);
    if (kind === 3) {
      const js = `{ const from = ${a.js} ? pairs[0] : pairs[1]; from.forEach(({ v }, n) => set(pairs[0][n], v)); }`;
      return term(`pairs[1] = ${within(2, a)} ? pairs[1] : pairs[2];`, js);
    }
    if (kind === 4) {
      const [inner, name] = [{ ...scope }, pick(NAMES)];
      const [cell, body] = [declare(inner, name, true), braced(inner)];
      return term(`for (${name} : int[0,1]) ${body.text}`, `for (const ${cell} of [cell(0), cell(1)]) ${body.js}`);
    }
    const [body, other, n] = [braced(), braced(), `n${count++}`];
    const forms = [
      (body) => `while (${n}++ < 2) ${body}`,
      (body) => `do ${body} while (++${n} < 2);`,
      (body) => `for (${n} = 1; ${n} < 3; ${n}++) ${body}`,
    ];
    const loop = pick(forms);
    return kind === 5
      ? term(`{ int ${n}; ${loop(body.text)} }`, `{ let ${n} = 0; ${loop(body.js)} }`)
      : term(`if (${a.text}) ${body.text} else ${other.text}`, `if (${a.js}) ${body.js} else ${other.js}`);
  }

  const globals = {};
  const parts = NAMES.map((name, i) => term(`int ${name} = ${i};`, `const ${declare(globals, name)} = cell(${i});`));
  parts.push(
    term("int list[2] = {3, 1}; bool flag;", "const list = [cell(3), cell(1)], flag = cell(0);"),
    term(
      "struct { int p; int q; } pairs[int[1,2]] = {{1, 2}, {5, 4}};",
      "const pairs = [[cell(1), cell(2)], [cell(5), cell(4)]];",
    ),
    term("const int TABLE[4] = {4, 0, -2, 1};", ""),
  );
  for (const name of ["f", "g", "h"]) {
    const [scope, names] = [{ ...globals }, NAMES.filter(() => chance(0.4))];
    const passing = names.map(() => pick(["int ", "int &", "bool "]));
    const cells = names.map((name, i) => declare(scope, name, passing[i] === "bool "));
    const body = block(scope, 2, names);
    const result = expression(body.scope, 2);
    const head = `int ${name}(${names.map((name, i) => passing[i] + name).join(", ")})`;
    const js = `function ${name}(${cells}) { ${body.js} return cell(${result.js}).v; }`;
    parts.push(term(`${head} { ${body.text} return ${result.text}; }`, js));
    functions.push({ name, passing });
  }
  const [program, update] = [joined(parts, "\n"), joined([assignment(globals, 4), assignment(globals, 4)], ", ")];
  const state = `[${NAMES.map((name) => globals[name].js)}, list, flag, pairs].flat(2).map(({ v }) => v)`;
  return { declarations: program.text, update: update.text, twin: `${program.js}\n${update.js};\nreturn ${state};` };
}

export const CLOCK_DECLARATIONS = "clock x, y[2]; int[0,1] n; int[0,3] m; const double D[2] = {0.5, 1.25};";

/** Over CLOCK_DECLARATIONS, which the twin is given as plain numbers. All its decimals are exact in binary. */
export function randomClockCondition(seed) {
  const { below, chance, pick } = dice(seed);
  const same = (text) => term(text, text.replaceAll("D[n]", "[0.5, 1.25][n]").replaceAll("m / 2", "(m >> 1)"));
  const clock = () => pick(["x", "x", "y[0]", "y[1]", "y[n]"]);
  const bound = () =>
    pick(["1", "2", "m", "0.5", "1.25", "m * 0.5", "D[n]", "m / 2", "2 - m", "(n ? 1.5 : 1)", "m + 0.25"]);

  function condition(depth) {
    const operand = () => condition(depth - 1);
    const [kind, relation] = [below(depth > 0 ? 12 : 4), pick(["<", "<=", "==", ">=", ">", "<", ">", "!="])];
    if (kind === 0) return same(pick(["(n == 1)", "(m > 1)", "(m * 0.5 < D[n])", "true", "false"]));
    if (kind <= 3) {
      const sides = pick([
        [clock(), bound()],
        [`${clock()} - ${clock()}`, bound()],
        [clock(), `${clock()} + ${bound()}`],
        [`${bound()} - ${clock()}`, bound()],
      ]);
      const { text, js } = same((chance(0.7) ? sides : sides.reverse()).join(` ${relation} `));
      return term(text, `(${js})`, 7);
    }
    const a = operand();
    if (kind === 4) return term(`!${within(TIGHTEST, a)}`, `!${a.js}`);
    if (kind === 5) return choice(a, operand(), operand());
    if (kind !== 6) return binary(pick(["&&", "&&", "&&", "||", "imply", "xor"]), a, operand());
    const [word, method] = pick([
      ["forall", "every"],
      ["exists", "some"],
    ]);
    return term(`${word} (n : int[0,1]) ${a.text}`, `[0, 1].${method}((n) => ${a.js})`, -1);
  }

  const { text, js } = condition(1 + below(3));
  return { text, twin: `return Boolean(${js});` };
}
