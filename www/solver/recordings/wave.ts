// In the worker: the tuned search's guide, as it spreads back from the goal.
import type { HorizonMove, Search } from "#wasm";
import { placesOf } from "./geometry";

export interface Wave {
  /** Flat world `x, y` of junctions, in the order in which they were reached. */
  places: Float64Array;
  /** The least that the trip still costs from each. */
  ahead: Float32Array;
  /** Each with the number of `places` that are drawn by then. */
  horizons: (HorizonMove & { drawn: number })[];
}

const MOST_JUNCTIONS = 6000;

export function waveOf(search: Search): Wave | undefined {
  const { vertex, ahead } = search.guideWave();
  if (vertex.length === 0) return undefined;
  const stride = Math.ceil(vertex.length / MOST_JUNCTIONS);
  const isDrawn = (_: number, at: number) => at % stride === 0;
  return {
    places: placesOf(search, vertex.filter(isDrawn)),
    ahead: ahead.filter(isDrawn),
    horizons: search
      .horizons()
      .map((move) => ({ ...move, drawn: Math.ceil(move.reached / stride) })),
  };
}
