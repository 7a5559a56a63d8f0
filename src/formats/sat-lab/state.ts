// The SAT lab's part of a document. What is missing or malformed gives way to a default, and unknown fields are kept.
import * as v from "valibot";
import { storedFields } from "../stored.ts";

export const QUESTIONS = ["satisfiable", "valid", "equivalent", "entails"] as const;
export const CONVERSIONS = ["tseitin", "polarity", "distribution"] as const;

export type Question = (typeof QUESTIONS)[number];
export type Conversion = (typeof CONVERSIONS)[number];

/** What every lesson works on. */
export interface SatInput {
  source: "formula" | "dimacs";
  /** Of DIMACS, it is always asked whether it is satisfiable. */
  question: Question;
  first: string;
  second: string;
  dimacs: string;
  /** How a formula that is not in CNF gets its clauses. */
  conversion: Conversion;
  labelAll: boolean;
}

/** Each lesson keeps its own choices in a further field, named as the lesson is. */
export interface SatLabState extends Record<string, unknown> {
  lesson: string;
  input: SatInput;
}

export const FIRST_INPUT: SatInput = {
  source: "formula",
  question: "entails",
  first: "(A1 → A2) ∧ (A2 → A3) ∧ (A1 ∨ ¬A3) ∧ (A3 ∨ A4)",
  second: "A1 ↔ A3",
  dimacs: "",
  conversion: "tseitin",
  labelAll: false,
};

const INPUT = v.looseObject({
  source: v.fallback(v.picklist(["formula", "dimacs"]), "formula"),
  question: v.fallback(v.picklist(QUESTIONS), "satisfiable"),
  first: v.fallback(v.string(), ""),
  second: v.fallback(v.string(), ""),
  dimacs: v.fallback(v.string(), ""),
  conversion: v.fallback(v.picklist(CONVERSIONS), "tseitin"),
  labelAll: v.fallback(v.boolean(), false),
});

const STATE = v.looseObject({
  lesson: v.fallback(v.string(), "question"),
  input: v.fallback(INPUT, { ...FIRST_INPUT }),
});

export const readSatLabState = (stored: unknown): SatLabState => v.parse(STATE, storedFields(stored));

/** An input with the defaults of a stored one. */
export const satInput = (some: Partial<SatInput>): SatInput => v.parse(INPUT, some);

export const questionOf = ({ source, question }: SatInput): Question =>
  source === "dimacs" ? "satisfiable" : question;

export const hasTwoSides = (question: Question): boolean => question === "equivalent" || question === "entails";
