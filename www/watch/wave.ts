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

/** The shares of their chapters in which the wave spreads, and then pales. */
const SPREADING = 0.8;
const PALING = 0.4;

function alphaOf({ chapter, share, duel }: Shot): number {
  if (chapter?.name === "wave") return 0.9;
  if (chapter?.name === "horizon") return 0.9 - 0.5 * clamp(share / PALING);
  return duel ? 0.15 : 0.3;
}

export function drawWave(scene: Scene, shot: Shot, pile: MapPile): void {
  const { wave } = shot.sketch;
  if (!wave) return;
  const { context, colours } = scene;
  const [ramp, most] = [rampOf(colours), dearestAhead(wave) || 1];
  const radius = Math.max(2, Math.min(5, (0.14 * scene.width) / Math.sqrt(wave.ahead.length)));
  const spread = shot.chapter?.name === "wave" ? clamp(shot.share / SPREADING) : 1;
  const reached = Math.round(spread * wave.ahead.length);
  context.globalAlpha = alphaOf(shot);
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
  if (spread === 1) return;
  // The junctions that were reached last are the front of the wave.
  const from = Math.max(0, reached - wave.ahead.length / 40);
  context.fillStyle = colours.text;
  for (let at = Math.floor(from); at < reached; at += Math.ceil((reached - from) / 500)) {
    context.fillRect(scene.x(wave.places[2 * at]) - 2, scene.y(wave.places[2 * at + 1]) - 2, 4, 4);
  }
}
