// In the solver's worker: opens an imported map.
import type { StationDetails, StationList } from "#wasm";
import { openFile } from "./open";
import { setPlanner } from "./session";

export async function open(
  map: Blob,
  stations: StationList | undefined,
  details?: Record<string, StationDetails>,
): Promise<void> {
  const bytes = new Uint8Array(await map.arrayBuffer());
  setPlanner(await openFile(bytes, stations, details));
}
