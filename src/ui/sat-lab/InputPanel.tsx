import { FlaskConical } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { hasDimacsHeader } from "../../formats/dimacs/recognise.ts";
import { placedMessage, type ReadClauses, readInput } from "../../formats/sat-lab/input.ts";
import { CONVERSIONS, type Conversion, type Question, QUESTIONS } from "../../formats/sat-lab/state.ts";
import { applyFix, isError, positionOf, type Span } from "../../logic/diagnostic.ts";
import type { ParsedFormula } from "../../logic/parser.ts";
import { plural } from "../../logic/wording.ts";
import { chooseFile } from "../files/actions.ts";
import { IconButton } from "../widgets/IconButton.tsx";
import { Segmented } from "../widgets/Segmented.tsx";
import { carryToBddLab } from "./bring.ts";
import { ExampleMenu } from "./ExampleMenu.tsx";
import { MathText, typedText } from "./notation.tsx";
import { editInput, editLab, editLabQuietly, useInput } from "./store.ts";
import { CONVERSION_TITLES } from "./titles.ts";

/** A text box that holds more makes the whole page slow. */
const MAX_EDITED = 50_000;
/** A text of so many lines has been laid out by its author, and is not wrapped. */
const MANY_LINES = 5;

const ASKED: Record<Question, string> = {
  satisfiable: "Is φ satisfiable?",
  valid: "Is φ valid?",
  equivalent: "Are φ and ψ equivalent?",
  entails: "Does φ entail ψ?",
};

const SOURCES = [
  ["formula", "Formula"],
  ["dimacs", "DIMACS"],
] as const;

export function InputPanel(): ReactNode {
  const input = useInput();
  const { sides, dimacs, lack } = readInput(input);
  return (
    <aside className="lab-side sat-input chrome" aria-label="Input">
      <ExampleMenu />
      <Segmented
        label="Kind of input"
        value={input.source}
        options={SOURCES}
        onChange={(source) => editInput({ source })}
      />
      {dimacs ? (
        <DimacsBox read={dimacs} />
      ) : (
        <>
          <select
            className="field"
            aria-label="Question"
            value={input.question}
            onChange={({ target }) => editInput({ question: target.value as Question })}
          >
            {QUESTIONS.map((question) => (
              <option key={question} value={question}>
                {ASKED[question]}
              </option>
            ))}
          </select>
          {sides.map((read, i) => (
            <FormulaBox key={i} field={i === 0 ? "first" : "second"} read={read} />
          ))}
          <label className="sat-choice">
            <span className="muted">Clauses by</span>
            <select
              className="field"
              value={input.conversion}
              onChange={({ target }) => editInput({ conversion: target.value as Conversion })}
            >
              {CONVERSIONS.map((conversion) => (
                <option key={conversion} value={conversion}>
                  {CONVERSION_TITLES[conversion]}
                </option>
              ))}
            </select>
          </label>
        </>
      )}
      <IconButton
        icon={FlaskConical}
        label="Take it to the BDD lab"
        captioned
        disabled={lack !== undefined}
        onClick={() => void carryToBddLab(input)}
      />
    </aside>
  );
}

interface BoxProps {
  field: "first" | "second" | "dimacs";
  label: string;
  placeholder: string;
  /** Each with the part of the text that it is about. */
  problems: { severity: string; message: string; span?: Span; extra?: ReactNode }[];
  /** How it was read. */
  children: ReactNode;
}

function TextBox({ field, label, placeholder, problems, children }: BoxProps): ReactNode {
  const text = useInput()[field];
  const box = useRef<HTMLTextAreaElement>(null);
  // All that is typed on one visit to the box is one step to undo.
  const [hasTyped, setHasTyped] = useState(false);
  const isLong = text.length > MAX_EDITED;
  function change(value: string): void {
    if (field !== "dimacs" && hasDimacsHeader(value) && value.includes("\n"))
      return editInput({ source: "dimacs", dimacs: value });
    editInput({ [field]: value }, hasTyped ? editLabQuietly : editLab);
    setHasTyped(true);
  }
  function select({ start, end }: Span): void {
    box.current!.setSelectionRange(start, end);
    box.current!.focus();
  }
  return (
    <>
      <textarea
        ref={box}
        id={`sat-${field}`}
        className={`field sat-${field}`}
        aria-label={label}
        aria-describedby={`sat-${field}-reading`}
        aria-invalid={problems.some(({ severity }) => severity === "error")}
        placeholder={placeholder}
        wrap={text.split("\n", MANY_LINES).length === MANY_LINES ? "off" : undefined}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        readOnly={isLong}
        value={isLong ? `${text.slice(0, 2000)}…` : text}
        onBlur={() => setHasTyped(false)}
        onChange={({ target }) => change(target.value)}
      />
      <div id={`sat-${field}-reading`} className="reading">
        {children}
        {isLong && (
          <p className="problem info">
            It is too long to edit here.
            <button className="link" onClick={() => editInput({ [field]: "" })}>
              Clear
            </button>
          </p>
        )}
        {problems.slice(0, 2).map(({ severity, message, span, extra }, i) => (
          <p key={i} className={`problem ${severity}`}>
            {message}
            {span && !isLong && (
              <button className="link" onClick={() => select(span)}>
                Show me
              </button>
            )}
            {extra}
          </p>
        ))}
      </div>
    </>
  );
}

function FormulaBox({ field, read }: { field: "first" | "second"; read: ParsedFormula }): ReactNode {
  const text = useInput()[field];
  const letter = field === "first" ? "φ" : "ψ";
  const problems = read.diagnostics.map(({ severity, message, span, fixes }) => {
    const place = span && isError({ severity }) ? positionOf(text, span.start) : undefined;
    return {
      severity,
      span,
      message:
        place && !text.includes("\n") ? `Column ${place.column}: ${message}` : placedMessage({ message, ...place }),
      extra: fixes?.map((fix) => (
        <button key={fix.title} className="link" onClick={() => editInput({ [field]: applyFix(text, fix) })}>
          {fix.title}
        </button>
      )),
    };
  });
  return (
    <div className="sat-side">
      <MathText>{letter}</MathText>
      <TextBox field={field} label={`Formula ${letter}`} placeholder="(A1 | !A2) -> A3" problems={problems}>
        {read.formula && (
          <p className="sat-echo">
            <span className="muted">Read as</span> <MathText>{typedText(read.formula)}</MathText>
          </p>
        )}
      </TextBox>
    </div>
  );
}

function lineSpan(text: string, line: number): Span {
  const start = text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return { start, end: start + text.slice(start).search(/\n|$/) };
}

function DimacsBox({ read: { cnf, weights, script, diagnostics } }: { read: ReadClauses }): ReactNode {
  const { dimacs } = useInput();
  const problems = diagnostics.map((diagnostic) => ({
    severity: diagnostic.severity,
    message: placedMessage(diagnostic),
    span: diagnostic.line ? lineSpan(dimacs, diagnostic.line) : undefined,
  }));
  return (
    <TextBox field="dimacs" label="DIMACS" placeholder={"p cnf 3 2\n1 -2 0\n2 3 0"} problems={problems}>
      <p>
        {cnf && `${plural(cnf.clauses, "clause")}, ${plural(cnf.variables, "variable")}. `}
        {weights && "Only MaxSAT heeds the weights. "}
        {script && "Only Assumptions runs the script; other lessons take the clauses at its end. "}
        <button className="link" onClick={chooseFile}>
          Open a file
        </button>
      </p>
    </TextBox>
  );
}
