import type { Rules } from "#wasm";
import type { Label } from "../labels";
import type { Setting, Specimen } from "./specimen";

/** A question with its answer. Its texts are whole, so that screen and paper say the same. */
export interface Question {
  kind: "verdict" | "whom" | "test" | "next" | "buy";
  /** What decides it. */
  reason: string;
  rules: string[];
  prompt: string;
  /** The first cell of each row names it. */
  table: { columns: string[]; rows: string[][] };
  choices: string[];
  /** The index of the right choice. */
  answer: number;
  why: string;
  /** The search that it comes from, and the step that shows the answer. */
  source: Setting & { step: number };
  /** A check, as it stands before its outcome. Other questions show their graph. */
  plot?: { label: Label; rivals: Label[]; isPruned: boolean; by: number | undefined; rules: Rules };
}

/** Makes a question from a search, if that has a fitting moment. */
export interface Recipe {
  changes: Setting["changes"];
  ask(specimen: Specimen): Question | undefined;
}

export const name = ({ id }: { id: number }) => `L${id}`;

export const listed = (parts: string[]) => new Intl.ListFormat("en-GB").format(parts);
