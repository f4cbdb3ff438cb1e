import type { Algorithm, Rules, Trip } from "#wasm";
import { service } from "../solver/client";
import { map } from "../state";
import type { Job } from "../worker/job";
import { type Replay, replayOf } from "./replay";

const remote = service("recordings");

/** Runs a search in the worker and brings its events over. Release the result after use. */
export async function recordSearch(
  trip: Trip,
  method: Algorithm | Rules,
  job: Job,
): Promise<Replay> {
  // A place that is no vertex is numbered after the map's vertices.
  const vertexCount = (map.peek()?.info.vertices ?? 0) + (trip.via?.length ?? 0) + 2;
  const recording = await remote.record(trip, method, job);
  return replayOf(recording, vertexCount, () => void remote.release(recording.id).catch(() => {}));
}
