// The shapes that back each colour, as in ui/glyph.tsx.
import { interpolateRgb } from "d3-interpolate";
import type { Colours } from "./colours";

export type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
export type Shape = "cheap" | "mid" | "dear" | "waiting" | "expanded" | "pruned";

/** Where a price lies on the ramp, from 0 to 1. */
export function priceShare(price: number, [cheap, usual, dear]: readonly number[]): number {
  const toEnd = (price - usual) / (price < usual ? usual - cheap : dear - usual) || 0;
  return 0.5 + Math.min(1, Math.max(-1, toEnd)) / 2;
}

export const priceShape = (share: number) =>
  share < 1 / 3 ? "cheap" : share > 2 / 3 ? "dear" : "mid";

export const priceColour = (share: number, { cheap, mid, dear }: Colours) =>
  interpolateRgb(mid, share < 0.5 ? cheap : dear)(Math.min(1, Math.abs(share - 0.5) / 0.4));

export function drawShape(
  pen: Pen,
  shape: Shape,
  x: number,
  y: number,
  radius: number,
  colour: string,
) {
  pen.beginPath();
  if (shape === "cheap" || shape === "dear") {
    const down = (shape === "cheap" ? 1 : -1) * radius;
    pen.moveTo(x - radius * 1.3, y - down * 0.9);
    pen.lineTo(x + radius * 1.3, y - down * 0.9);
    pen.lineTo(x, y + down * 1.35);
  } else if (shape === "pruned") {
    for (const slope of [radius, -radius]) {
      pen.moveTo(x - radius * 0.85, y - slope * 0.85);
      pen.lineTo(x + radius * 0.85, y + slope * 0.85);
    }
  } else {
    pen.arc(x, y, shape === "waiting" ? radius * 0.85 : radius, 0, 2 * Math.PI);
  }
  pen.fillStyle = pen.strokeStyle = colour;
  pen.lineWidth = Math.max(1.2, radius * 0.42);
  if (shape === "waiting" || shape === "pruned") pen.stroke();
  else pen.fill();
}

const MOST_PICTURES = 64;
const pictures = new Map<string, ImageBitmap>();

function pictureOf(shape: Shape, radius: number, colour: string): ImageBitmap {
  const side = Math.ceil(radius * 2.7 + 2);
  const canvas = new OffscreenCanvas(side, side);
  const pen = canvas.getContext("2d");
  if (pen) drawShape(pen, shape, side / 2, side / 2, radius, colour);
  return canvas.transferToImageBitmap();
}

/** Draws one shape many times, which is far quicker from a picture than from a path. */
export function stamp(shape: Shape, radius: number, colour: string, density: number) {
  const pixels = Math.round(radius * density * 4) / 4;
  const key = `${shape} ${pixels} ${colour}`;
  if (pictures.size > MOST_PICTURES) pictures.clear();
  const picture = pictures.get(key) ?? pictureOf(shape, pixels, colour);
  pictures.set(key, picture);
  const size = picture.width / density;
  const snap = (at: number) => Math.round((at - size / 2) * density) / density;
  return (pen: Pen, x: number, y: number) => pen.drawImage(picture, snap(x), snap(y), size, size);
}
