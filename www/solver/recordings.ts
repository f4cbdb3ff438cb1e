// In the worker: records searches for the timeline.
import { transfer } from "comlink";
import type { Algorithm, Answer, Rules, Trip } from "#wasm";
import { kindOf, messageOf } from "../worker/errors";
import type { Job } from "../worker/job";
import { worldLine } from "./placement";
import { holdSearch, keptSearch, releaseSearch, runSearch } from "./session";

/** Every event of a search, a column for each field. */
export interface Recording {
  id: number;
  kind: Uint8Array;
  label: Uint32Array;
  vertex: Uint32Array;
  /** The vertex of the label's parent, or 0xFFFFFFFF. */
  origin: Uint32Array;
  /** The vertices that have a label at any time. */
  touched: Uint32Array;
  answer: Answer | undefined;
  /** The route of the answer, as flat world `x, y`. */
  line: Float64Array;
  /** Why the search ended without an answer. */
  error: string | undefined;
}

export const release = releaseSearch;

export async function record(trip: Trip, method: Algorithm | Rules, job: Job): Promise<Recording> {
  const id = holdSearch(trip, method);
  try {
    const error = await runSearch(id, job).catch((thrown) => {
      if (kindOf(thrown) !== "too-large") throw thrown;
      return messageOf(thrown);
    });
    const search = keptSearch(id);
    const answer = error ? undefined : search.finish();
    const found = answer?.status === "optimal";
    const line = found ? worldLine(search.line(), answer.path) : new Float64Array();
    const { kind, label, vertex, origin } = search.eventColumns(0, 0xffffffff);
    const buffers = [kind, label, vertex, origin].map((column) => column.buffer);
    return transfer(
      {
        id,
        kind,
        label,
        vertex,
        origin,
        touched: Uint32Array.from(new Set(vertex)),
        answer,
        line,
        error: error ?? undefined,
      },
      buffers,
    );
  } catch (error) {
    releaseSearch(id);
    throw error;
  }
}
