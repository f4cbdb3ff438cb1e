// The painter's worker. It draws what is too much for the main thread: land, roads and stations.
import { expose, transfer } from "comlink";
import type { Colours } from "../colours";
import type { Pen } from "../marks";
import type { Viewport } from "../viewport";
import { type Base, loadBase, paintBorders, paintLand } from "./base";
import { type Network, paintRoads, paintStations, thinOut } from "./roads";

let network: Network | undefined;
let base: Promise<Base | undefined> | undefined;

const canvas = new OffscreenCanvas(1, 1);

function picture({ width, height, density }: Viewport, draw: (pen: Pen) => void): ImageBitmap {
  canvas.width = Math.round(width * density);
  canvas.height = Math.round(height * density);
  // Drawn here and now, not left as a list of commands for another thread to work through.
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (pen) {
    pen.scale(density, density);
    pen.lineJoin = "round";
    draw(pen);
  }
  return canvas.transferToImageBitmap();
}

const painter = {
  setMap(next: Network | undefined, baseUrl: string | undefined) {
    network = next && thinOut(next);
    // Roads without land under them are still a map.
    base = baseUrl ? loadBase(baseUrl).catch(() => undefined) : undefined;
  },

  async paint(viewport: Viewport, colours: Colours) {
    const land = await base;
    const ground = picture(viewport, (pen) => {
      pen.fillStyle = colours.land;
      if (land) paintLand(pen, land, viewport, colours);
      else pen.fillRect(0, 0, viewport.width, viewport.height);
      if (network) paintRoads(pen, network, viewport, colours);
      if (land) paintBorders(pen, land, viewport, colours);
    });
    const stations = picture(
      viewport,
      (pen) => network && paintStations(pen, network, viewport, colours),
    );
    return transfer({ ground, stations }, [ground, stations]);
  },
};

export type Painter = typeof painter;

expose(painter);
