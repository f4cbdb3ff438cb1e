// In the worker: the tuned search's guide, as it spreads back from the goal.
import type { Search } from "#wasm";
import { type Box, boxOf } from "../../geo/projection";
import { placesOf } from "./geometry";

export interface Wave {
  /** Flat world `x, y` of junctions, in the order in which they were reached. */
  places: Float64Array;
  box: Box;
  /** The least that the trip still costs from each. */
  ahead: Float32Array;
  /** The least that the trip costs, and the dearest trip that is still tried. Nothing if there is no plan. */
  least: number | undefined;
  horizon: number | undefined;
}

const MOST_JUNCTIONS = 6000;

export function waveOf(search: Search): Wave | undefined {
  const { vertex, ahead } = search.guideWave();
  if (vertex.length === 0) return undefined;
  const stride = Math.ceil(vertex.length / MOST_JUNCTIONS);
  const isDrawn = (_: number, at: number) => at % stride === 0;
  const found = search.horizons().at(-1);
  const places = placesOf(search, vertex.filter(isDrawn));
  return {
    places,
    box: boxOf(places),
    ahead: ahead.filter(isDrawn),
    least: found?.least,
    horizon: found?.limit,
  };
}
