// In the solver's worker: opens an imported map.
import { openWithStations, Planner, type StationList } from "#wasm";
import { setPlanner } from "./session";

export async function open(map: Blob, stations: StationList | undefined): Promise<void> {
  const bytes = new Uint8Array(await map.arrayBuffer());
  setPlanner(stations ? openWithStations(bytes, stations) : Planner.open(bytes));
}
