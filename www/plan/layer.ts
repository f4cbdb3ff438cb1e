// The Plan view on the map: both routes, or the search while it is watched.
import { type Point, pointAt } from "../geo/projection";
import { disc, isDiagram, type MapLayer, type Pick, routeLayer, shortestLayer } from "../map";
import { stopSpots } from "../map/layers/route";
import { map, markedStop, outcome, selection } from "../state";
import { clicked, hovered } from "./map-cards";
import { watching } from "./watching";

const STOP_REACH = 13;

let stopsAt: Point[] = [];
let overStop = false;

function stopUnder({ pixel }: Pick): number | undefined {
  const stop = stopsAt.findLastIndex(
    ([x, y]) => Math.hypot(x - pixel[0], y - pixel[1]) < STOP_REACH,
  );
  return stop < 0 ? undefined : stop;
}

function vertexUnder(pick: Pick): number | undefined {
  const stop = stopUnder(pick);
  return stop === undefined ? pick.vertex : outcome.peek()?.stopVertices[stop];
}

export const planLayer: MapLayer = {
  order: 10,

  draw(scene) {
    stopsAt = watching.value ? [] : stopSpots(scene);
    for (const layer of watching.value ? [watching.value.layer] : [shortestLayer, routeLayer])
      layer.draw(scene);
    const spot = clicked.value;
    if (spot?.map !== scene.map || spot.vertex !== undefined) return;
    const { text, surface } = scene.colours;
    scene.last(() =>
      disc(scene, [scene.x(spot.world[0]), scene.y(spot.world[1])], 6, {
        fill: text,
        stroke: surface,
      }),
    );
  },

  click(pick) {
    const search = watching.peek()?.layer;
    if (search) return search.click?.(pick) ?? false;
    const shown = map.peek();
    const vertex = vertexUnder(pick);
    selection.value = { vertex };
    const dismisses =
      vertex === undefined && (clicked.peek()?.map === shown || (shown && isDiagram(shown)));
    if (!shown || dismisses) clicked.value = undefined;
    else
      clicked.value = {
        map: shown,
        vertex,
        world: vertex === undefined ? pick.world : pointAt(shown.world, vertex),
      };
    return true;
  },

  hover(pick) {
    const search = watching.peek()?.layer;
    if (search) return search.hover?.(pick) ?? false;
    const shown = map.peek();
    const stop = pick && stopUnder(pick);
    if (overStop || stop !== undefined) markedStop.value = stop;
    overStop = stop !== undefined;
    hovered.value = pick && shown && !isDiagram(shown) ? vertexUnder(pick) : undefined;
    return overStop;
  },
};
