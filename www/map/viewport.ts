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

export const widened = (viewport: Viewport, margin: number): Viewport => ({
  ...viewport,
  left: viewport.left - margin,
  top: viewport.top - margin,
  width: viewport.width + 2 * margin,
  height: viewport.height + 2 * margin,
});

/** The part of a viewport that lies within some pixels of a box, and at least one pixel. */
export function cropped(viewport: Viewport, box: Box, margin: number): Viewport {
  const { left, top, width, height, scale } = viewport;
  const span = (start: number, length: number, low: number, high: number) => {
    const from = Math.max(0, Math.floor(low * scale - margin - start));
    const to = Math.min(length, Math.ceil(high * scale + margin - start));
    return to > from ? [start + from, to - from] : [start, 1];
  };
  const [across, down] = [span(left, width, box[0], box[2]), span(top, height, box[1], box[3])];
  return { ...viewport, left: across[0], width: across[1], top: down[0], height: down[1] };
}
