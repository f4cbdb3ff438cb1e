// In the solver's worker: maps from bytes. Its own module reads only packed maps and graph objects.
import initReaders, { Planner as AnyFile } from "#readers";
import { isPacked, Planner, type StationDetails, type StationList } from "#wasm";
import { failure } from "../worker/errors";

/** A packed map, or a graph file in plain JSON. */
export const openBuiltIn = (bytes: Uint8Array): Planner =>
  isPacked(bytes.subarray(0, 16))
    ? Planner.fromPacked(bytes, undefined)
    : Planner.fromGraph(JSON.parse(new TextDecoder().decode(bytes)));

/** A file as an import stores it: a road map packed, and a graph file as it came. */
export async function openFile(
  bytes: Uint8Array,
  stations?: StationList,
  details?: Record<string, StationDetails>,
): Promise<Planner> {
  if (stations || isPacked(bytes.subarray(0, 16)))
    return Planner.fromPacked(bytes, stations, details);
  await initReaders().catch(() => {
    throw failure("unsupported", "The file readers could not be downloaded. Check the connection.");
  });
  const read = AnyFile.open(bytes);
  const graph = read.graph();
  read.free();
  if (!graph) throw failure("bad-file", "A stored road map must be packed. Open the file again.");
  return Planner.fromGraph(graph);
}
