// A seeded random graph that reads well: stations near the points of a grid, and no crossing roads.
import { range } from "d3-array";
import { seeded } from "../../solver/inspect/seeded";
import { BLANK_TRIP } from "../../state/core";
import { type Drawing, letterName } from "./edits";

const SPACING = 3;
const DIAGONAL_CHANCE = 0.45;
const DEAREST = 9;
/** No road burns more, so every such graph has a plan. */
const TANK = 6;

export function randomDrawing(count: number, seed: number): Drawing {
  const random = seeded(seed);
  const columns = Math.ceil(Math.sqrt(count));
  const near = (cell: number) => Math.round((cell + (random() - 0.5) * 0.3) * SPACING * 10) / 10;
  const vertices = range(count).map((at) => ({
    id: letterName(at),
    price: 1 + Math.floor(random() * DEAREST),
    x: near(at % columns),
    y: near(-Math.floor(at / columns)),
  }));
  const pairs = range(count).flatMap((at) => {
    const [right, below] = [at + 1, at + columns];
    const slant = random() < 0.5 ? [at, below + 1] : [right, below];
    const sideways = random() < DIAGONAL_CHANCE ? [[at, right], slant] : [[at, right]];
    return [[at, below], ...(right % columns > 0 ? sideways : [])];
  });
  const edges = pairs
    .filter((pair) => pair.every((at) => at < count))
    .map((pair) => {
      const [from, to] = pair.map((at) => vertices[at]);
      const length = Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2);
      return {
        from: from.id,
        to: to.id,
        fuel: Math.min(TANK, Math.round(length + (random() - 0.5) * 2)),
        twoWay: true,
      };
    });
  // The end of the last full row is the corner farthest from the start, unless the last row is.
  const remoteness = (at: number) => (at % columns) + Math.floor(at / columns);
  const goal = range(count).reduce((far, at) => (remoteness(at) >= remoteness(far) ? at : far));
  return { vertices, edges, trip: { ...BLANK_TRIP, from: "A", to: letterName(goal), tank: TANK } };
}
