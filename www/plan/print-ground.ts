// The land and roads of a printed map. Printing cannot wait for the painter's worker, so they are
// drawn here.
import { isDiagram } from "../geo/geometry";
import { colours } from "../map";
import { loadBase, paintBorders, paintLand } from "../map/painter/base";
import { paintRoads, thinOut } from "../map/painter/roads";
import type { MapLayer } from "../map/scene";
import type { LoadedMap } from "../state";
import { baseMapUrl } from "../state/sources";

export async function groundOf(map: LoadedMap): Promise<MapLayer> {
  const url = baseMapUrl(map);
  const base = url ? await loadBase(url).catch(() => undefined) : undefined;
  return {
    draw({ context, viewport }) {
      // The screen's roads are too faint for a printer.
      const inks = { ...colours.peek(), road: colours.peek().street };
      if (base) paintLand(context, base, viewport, inks);
      if (!isDiagram(map)) paintRoads(context, thinOut(map), viewport, inks);
      if (base) paintBorders(context, base, viewport, inks);
    },
  };
}
