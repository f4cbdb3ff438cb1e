// A map too large for a diagram, with the search and the partial trips drawn over it.
import { disc, font, MapCanvas, type MapLayer, strokeLine, write } from "../../map";
import { outcome } from "../../state";
import { searchLayer } from "../../watch";
import { replay } from "../state/search";
import { selectStation, snapshot } from "../state/snapshot";
import { drives } from "./drives";

const trailsLayer: MapLayer = {
  draw(scene) {
    const { colours, context } = scene;
    const strokes = {
      optimum: { colour: colours.cheapest, width: 6 },
      answer: { colour: colours.cheapest, width: 4 },
      dominator: { colour: colours.expanded, width: 6 },
      subject: { colour: colours.text, width: 3 },
      pruned: { colour: colours.pruned, width: 3, dash: [6, 7] },
    };
    for (const { kind, line } of drives.value) strokeLine(scene, line, strokes[kind]);

    const waypoints = outcome.value?.waypoints ?? [];
    context.font = font(650, 14);
    for (let at = 0; at < waypoints.length; at += 2) {
      const [x, y] = [scene.x(waypoints[at]), scene.y(waypoints[at + 1])];
      const role = at === 0 ? "Start" : at === waypoints.length - 2 ? "Goal" : "Via";
      disc(scene, [x, y], 6, { fill: colours.text, stroke: colours.surface });
      write(scene, role, [x, y - 18], colours.text, colours.land);
    }
    const station = snapshot.value?.station;
    if (station) disc(scene, scene.vertex(station.vertex), 12, { stroke: colours.text, width: 3 });
  },
  click({ vertex }) {
    if (vertex !== undefined) selectStation(vertex);
    return true;
  },
};

const LAYERS = [searchLayer(() => replay.value), trailsLayer];

export const Country = () => <MapCanvas layers={LAYERS} />;
