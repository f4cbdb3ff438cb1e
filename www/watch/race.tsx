import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { colours } from "../map";
import { timeline } from "../timeline";
import { Pile } from "./pile";
import { axesOf, crossAt, drawRace, type Size } from "./race-drawing";
import { asked, askWhy, shot } from "./shot";

const PAR =
  "Par is the cheapest trip's cost, spread evenly over the way. Fuel in the tank counts as money in hand.";

/** The same trips as on the map, in money. */
export function Race() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const pile = useMemo(() => new Pile(), []);
  const size = useSignal<Size>();
  const axes = useComputed(() => {
    const sketch = timeline.replays.value[0]?.sketch;
    return sketch && size.value && axesOf(sketch, size.value, asked.value);
  });
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const resizes = new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      const density = Math.min(devicePixelRatio, 2);
      element.width = Math.round(width * density);
      element.height = Math.round(height * density);
      const em = Number.parseFloat(getComputedStyle(element).fontSize);
      size.value = width > 0 && height > 0 ? { width, height, density, em } : undefined;
    });
    resizes.observe(element);
    return () => resizes.disconnect();
  }, []);
  useSignalEffect(() => {
    const pen = canvas.current?.getContext("2d");
    const [now, scales, box] = [shot.value, axes.value, size.value];
    if (pen && now && scales && box) drawRace(pen, now, scales, box, colours.value, pile);
  });

  function ask({ offsetX, offsetY }: MouseEvent) {
    const cross = shot.value && axes.value && crossAt(shot.value, axes.value, [offsetX, offsetY]);
    if (cross && shot.value) void askWhy(shot.value.replay, cross.label);
  }
  return (
    <figure class="race card">
      <figcaption title={PAR}>
        <span>
          <span>
            <b>The race in money.</b> Lower is cheaper.
          </span>
          <span>Fuel in the tank counts as money.</span>
          <span>Par is one even price all the way.</span>
        </span>
        <span class="race-goal">goal →</span>
      </figcaption>
      <div>
        <canvas
          ref={canvas}
          role="img"
          aria-label={`A chart of the trips in money. ${PAR}`}
          onClick={ask}
        />
      </div>
    </figure>
  );
}
