import { type Point, pointAt } from "../geo/projection";
import type { LoadedMap } from "../state";
import { outcome } from "../state";
import { type Colours, colours } from "./colours";
import type { Viewport } from "./viewport";

/** What a layer draws on, in CSS pixels. */
export interface Scene {
  context: CanvasRenderingContext2D;
  map: LoadedMap;
  viewport: Viewport;
  width: number;
  height: number;
  zoom: number;
  colours: Colours;
  x(worldX: number): number;
  y(worldY: number): number;
  /** The pixel of a vertex, or of a place of the trip that is numbered after the vertices. */
  vertex(index: number): Point;
  /** Puts off some drawing until every layer is drawn, so that it lies on top. */
  last(draw: () => void): void;
  /** Asks for another frame, for what moves by itself. */
  redraw(): void;
}

/** A spot under the pointer. */
export interface Pick {
  world: Point;
  pixel: Point;
  /** The station there, or on a small graph any vertex. */
  vertex: number | undefined;
}

export interface MapLayer {
  /** Higher ones lie on top. Edges are at 0, routes at 10, vertices at 20. Default: 30. */
  order?: number;
  /** Runs again whenever the map moves or a signal that it read changes. */
  draw(scene: Scene): void;
  /** Returns whether it dealt with the click. */
  click?(pick: Pick): boolean;
  /** Is given nothing when the pointer leaves. Returns whether there is something to click. */
  hover?(pick: Pick | undefined): boolean;
}

type Hooks = { last: Scene["last"]; redraw: Scene["redraw"] };

function sceneOf(
  context: CanvasRenderingContext2D,
  map: LoadedMap,
  viewport: Viewport,
  hooks: Hooks,
): Scene {
  const { left, top, scale, width, height, zoom } = viewport;
  const x = (worldX: number) => worldX * scale - left;
  const y = (worldY: number) => worldY * scale - top;
  function vertex(index: number): Point {
    const beyond = index - map.info.vertices;
    const at =
      beyond < 0 ? pointAt(map.world, index) : pointAt(outcome.value?.waypoints ?? [], beyond);
    return [x(at[0]), y(at[1])];
  }
  return {
    context,
    map,
    viewport,
    width,
    height,
    zoom,
    colours: colours.value,
    x,
    y,
    vertex,
    ...hooks,
  };
}

export const isVisible = ({ width, height }: Scene, [x, y]: Point, margin = 20) =>
  x > -margin && y > -margin && x < width + margin && y < height + margin;

/** Draws layers, lowest first, on a canvas that it sizes for the viewport. */
export function drawLayers(
  canvas: HTMLCanvasElement,
  layers: readonly MapLayer[],
  map: LoadedMap,
  viewport: Viewport,
  redraw: () => void,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const { density } = viewport;
  const [width, height] = [viewport.width, viewport.height].map((side) =>
    Math.round(side * density),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(density, density);
  context.lineCap = context.lineJoin = "round";
  const steps = layers.map((layer) => () => layer.draw(scene));
  const scene = sceneOf(context, map, viewport, { redraw, last: (draw) => void steps.push(draw) });
  for (const step of steps) {
    context.save();
    step();
    context.restore();
  }
}
