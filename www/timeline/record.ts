import type { Trip } from "#wasm";
import { service } from "../solver/client";
import type { Method } from "../solver/recordings";
import type { Job } from "../worker/job";
import { type Replay, replayOf } from "./replay";

const remote = service("recordings");

/** Runs a search in the worker and brings its events over. Release the result after use. */
export async function recordSearch(trip: Trip, method: Method, job: Job): Promise<Replay> {
  const recording = await remote.record(trip, method, job);
  return replayOf(recording, () => void remote.release(recording.id).catch(() => {}));
}
