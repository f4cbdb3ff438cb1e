// In the worker: the other trips that the story's last slide shows.

import type { Trip } from "#wasm";
import { forSolver } from "./page-trip";
import { worldLine } from "./placement";
import { planner } from "./session";

/** What planning saves on one trip of a seeded sample. Its line is flat world `x, y`. */
export function sampleSaving(vehicle: Trip, seed: number, number: number) {
  const found = planner().sampleSaving(forSolver(vehicle), seed, number);
  return found && { ...found, line: worldLine(found.line) };
}
