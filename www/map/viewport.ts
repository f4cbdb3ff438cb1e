import type { Box } from "../geo/projection";

/** A rectangle of the world on a canvas. World `x` lands on pixel `x * scale - left`. */
export interface Viewport {
  left: number;
  top: number;
  width: number;
  height: number;
  scale: number;
  zoom: number;
  /** Device pixels per CSS pixel. */
  density: number;
}

export const scaleAt = (zoom: number) => 256 * 2 ** zoom;

export function worldBox({ left, top, width, height, scale }: Viewport, margin = 0): Box {
  const edges = [left - margin, top - margin, left + width + margin, top + height + margin];
  return edges.map((edge) => edge / scale) as Box;
}

export const overlap = (a: Box, b: Box) =>
  a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
