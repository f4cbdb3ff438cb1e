// Dragging a part of a drawing, and the steps in which its amounts then change.
import type { Point } from "../geo/projection";

const DRAG_PIXELS = 4;
const MOST_DECIMALS = 6;

/**
 * Calls `onMove` while the pointer that went down is dragged, with its place and with how far it
 * has come, in the units of the drawing. A drag is not also a click.
 */
export function startDrag(down: PointerEvent, onMove: (at: Point, moved: Point) => void): void {
  const drawing = (down.currentTarget as SVGElement).ownerSVGElement;
  if (!drawing || down.button !== 0) return;
  const placeOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      drawing.getScreenCTM()?.inverse(),
    );
    return [x, y];
  };
  const [from, listening] = [placeOf(down), new AbortController()];
  let hasMoved = false;
  function move(event: PointerEvent) {
    if (event.pointerId !== down.pointerId) return;
    const pixels = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    hasMoved ||= pixels > DRAG_PIXELS;
    const at = placeOf(event);
    if (hasMoved) onMove(at, [at[0] - from[0], at[1] - from[1]]);
  }
  function end() {
    listening.abort();
    if (!hasMoved) return;
    const swallow = (click: Event) => click.stopPropagation();
    addEventListener("click", swallow, true);
    setTimeout(() => removeEventListener("click", swallow, true));
  }
  // On the window, since the part may be drawn anew while it is held.
  addEventListener("pointermove", move, listening);
  addEventListener("pointerup", end, listening);
  addEventListener("pointercancel", end, listening);
}

/** A power of ten that crosses `span` in some dozens of steps, but is no finer than the amounts. */
export function stepFor(span: number, amounts: number[]): number {
  const isExact = (decimals: number) => amounts.every((it) => Number(it.toFixed(decimals)) === it);
  let decimals = 0;
  while (decimals < MOST_DECIMALS && !isExact(decimals)) decimals += 1;
  return 10 ** Math.max(-decimals, Math.floor(Math.log10(span / 10)));
}

/** The nearest multiple of `step` within two bounds. */
export function snapped(amount: number, step: number, least: number, most: number): number {
  const steps = Math.min(
    Math.max(Math.round(amount / step), Math.ceil(least / step)),
    Math.floor(most / step + 1e-9),
  );
  return Number((steps * step).toFixed(MOST_DECIMALS));
}

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
