// The tuned search's guide on the map: each junction coloured by what the trip still costs from it.
import { max } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { Scene } from "../map";
import type { Colours } from "../map/colours";
import type { Wave } from "../solver/recordings";
import type { MapPile } from "./map-pile";
import { clamp, type Shot } from "./shot";

const SHADES = 32;
const ramps = new WeakMap<Colours, string[]>();
const dearest = new WeakMap<Wave, number>();

/** The same ramp as for prices: green is cheap, red is dear. */
function rampOf(colours: Colours): string[] {
  const scale = scaleLinear([0, 0.5, 1], [colours.cheap, colours.mid, colours.dear]);
  const ramp =
    ramps.get(colours) ?? Array.from({ length: SHADES + 1 }, (_, at) => scale(at / SHADES));
  ramps.set(colours, ramp);
  return ramp;
}

export function dearestAhead(wave: Wave): number {
  const most = dearest.get(wave) ?? max(wave.ahead) ?? 0;
  dearest.set(wave, most);
  return most;
}

/** The number of the horizon that holds. One that is set at this very position is still to come. */
export function horizonOf({ horizons }: Wave, { chapter, position }: Shot): number {
  if (chapter?.name === "horizon") return chapter.move;
  return Math.max(
    0,
    horizons.findLastIndex((move) => move.position < position),
  );
}

function junctionsReached(wave: Wave, shot: Shot): number {
  const { drawn } = wave.horizons[horizonOf(wave, shot)];
  const { chapter, share } = shot;
  if (chapter?.name !== "wave" && chapter?.name !== "horizon") return drawn;
  const before = wave.horizons.findLast(({ position }) => position < chapter.from)?.drawn ?? 0;
  return Math.round(before + (drawn - before) * clamp(share / 0.8));
}

export function drawWave(scene: Scene, shot: Shot, pile: MapPile): void {
  const { wave } = shot.sketch;
  if (!wave) return;
  const { context, colours } = scene;
  const [ramp, most] = [rampOf(colours), dearestAhead(wave) || 1];
  const radius = Math.max(2, Math.min(5, (0.14 * scene.width) / Math.sqrt(wave.ahead.length)));
  const isSpreading = shot.chapter?.name === "wave" || shot.chapter?.name === "horizon";
  const reached = junctionsReached(wave, shot);
  context.globalAlpha = isSpreading ? 0.9 : shot.duel ? 0.15 : 0.4;
  pile.show(scene, wave, reached, (pen, at, { scale, left, top }) => {
    pen.fillStyle = ramp[Math.round(SHADES * clamp(wave.ahead[at] / most))];
    pen.beginPath();
    pen.arc(
      wave.places[2 * at] * scale - left,
      wave.places[2 * at + 1] * scale - top,
      radius,
      0,
      7,
    );
    pen.fill();
  });
  if (!isSpreading) return;
  // The junctions that were reached last are the front of the wave, or what a new horizon adds.
  const before = wave.horizons.findLast(({ position }) => position < shot.position)?.drawn;
  const from =
    before ?? (shot.share < 0.8 ? Math.max(0, reached - wave.ahead.length / 40) : reached);
  context.fillStyle = colours.text;
  for (let at = Math.floor(from); at < reached; at += Math.ceil((reached - from) / 500)) {
    context.fillRect(scene.x(wave.places[2 * at]) - 2, scene.y(wave.places[2 * at + 1]) - 2, 4, 4);
  }
}
