// In the solver's worker: maps from bytes. Its own module reads only packed maps and graph objects.
import initWhole, { Planner as WholePlanner } from "#readers";
import { isPacked, Planner, type StationDetails, type StationList } from "#wasm";
import { failure } from "../worker/errors";

type Packed = Parameters<typeof Planner.fromPacked>;

const madeFrom = new WeakMap<Planner, Packed>();

const loadWholeModule = () =>
  initWhole().catch(() => {
    throw failure("unsupported", "A part of Refuel could not be downloaded. Check the connection.");
  });

function openPacked(...packed: Packed): Planner {
  const planner = Planner.fromPacked(...packed);
  madeFrom.set(planner, packed);
  return planner;
}

/** A packed map, or a graph file in plain JSON. */
export const openBuiltIn = (bytes: Uint8Array): Planner =>
  isPacked(bytes.subarray(0, 16))
    ? openPacked(bytes, undefined)
    : Planner.fromGraph(JSON.parse(new TextDecoder().decode(bytes)));

/** A file as an import stores it: a road map packed, and a graph file as it came. */
export async function openFile(
  bytes: Uint8Array,
  stations?: StationList,
  details?: Record<string, StationDetails>,
): Promise<Planner> {
  if (stations || isPacked(bytes.subarray(0, 16))) return openPacked(bytes, stations, details);
  await loadWholeModule();
  const read = WholePlanner.open(bytes);
  const graph = read.graph();
  read.free();
  if (!graph) throw failure("bad-file", "A stored road map must be packed. Open the file again.");
  return Planner.fromGraph(graph);
}

/**
 * The same road map in the whole module, for the classes that only that has. An object of one
 * module cannot be an argument in the other. Free the copy after use.
 */
export async function wholeCopyOf(planner: Planner): Promise<WholePlanner> {
  const packed = madeFrom.get(planner);
  if (!packed) throw failure("unsupported", "This needs a road map, not a graph.");
  await loadWholeModule();
  return WholePlanner.fromPacked(...packed);
}
