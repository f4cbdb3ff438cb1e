// The camera follows the story from chapter to chapter, until the user takes it.
import { useLayoutEffect } from "preact/hooks";
import { isDiagram } from "../geo/geometry";
import { type Box, boxOf, latLonOf } from "../geo/projection";
import { frameTrip, leaveTrip, mainView, tripBox } from "../map/camera";
import type { Sketch } from "../solver/recordings";
import { dragging, map, reducedMotion } from "../state";
import { type Chapter, timeline } from "../timeline";
import { scrubbing } from "../timeline/scrubber";
import { clearing } from "./clearing";
import { groundOf } from "./duel-layer";

const FLIGHT_SECONDS = 0.9;
/** The camera closes in no further than on this share of the whole. */
const CLOSEST = 0.16;
const STEERING = ["wheel", "dblclick", "touchmove", "keydown"];

let isFollowing = true;
let framed = "";

/** Gives the camera back to the story. */
export function follow(): void {
  [isFollowing, framed] = [true, ""];
}

const cornersOf = (box: Box | undefined) => (box?.every(Number.isFinite) ? box : []);

function boxFor(sketch: Sketch, chapter: Chapter | undefined): Box | undefined {
  const shown = map.peek();
  if (shown && isDiagram(shown)) return shown.box;
  const bornBy = (position: number) =>
    sketch.threads
      .filter(({ born }) => born < position)
      .flatMap(({ strand }) => [...strand.subarray(0, 2), ...strand.subarray(-2)]);
  const showsWave = chapter?.name === "wave" || chapter?.name === "horizon";
  const wave = sketch.wave && showsWave ? sketch.wave.box : undefined;
  const whole = boxOf([sketch.box, tripBox(), wave].flatMap(cornersOf));
  // The two opening chapters share a view, so that the first labels stay where they were.
  const opening = timeline.script.peek().chapters.find(({ name }) => name === "expand") ?? chapter;
  const isOpening = chapter?.name === "start" || chapter?.name === "expand";
  const points =
    chapter?.name === "duel"
      ? groundOf(chapter.duel)
      : isOpening || chapter?.name === "spread"
        ? bornBy((isOpening ? opening : chapter)?.to ?? 0)
        : [];
  if (points.length === 0) return whole;
  const [left, top, right, bottom] = boxOf(points);
  const least = CLOSEST * Math.max(whole[2] - whole[0], whole[3] - whole[1]);
  const [wider, taller] = [right - left, 2 * (bottom - top)].map((side) =>
    Math.max(0, least - side),
  );
  return [left - wider / 2, top - taller / 4, right + wider / 2, bottom + taller / 4];
}

function frame(clear: HTMLElement) {
  const [view, sketch] = [mainView.peek(), timeline.replays.peek()[0]?.sketch];
  // The chapters rush by under a slider, so it shows the whole until it is let go.
  const chapter = scrubbing.peek() ? undefined : timeline.chapter.peek();
  const box = sketch && boxFor(sketch, chapter);
  if (!isFollowing || !view || !box?.every(Number.isFinite)) return;
  const { leaflet } = view;
  const [whole, free] = [leaflet.getContainer(), clear].map((it) => it.getBoundingClientRect());
  const wanted = JSON.stringify([box, free]);
  if (wanted === framed || free.height < 40) return;
  // Leaflet ignores a new view while it is still zooming to the last.
  if (view.zooming) return void leaflet.once("zoomend", () => frame(clear));
  framed = wanted;
  leaveTrip();
  // The plates of a duel, and the vertices of a diagram, reach far beyond their points.
  const isRoomy = chapter?.name === "duel" || box === map.peek()?.box;
  const across = Math.min(
    isRoomy ? Math.max(110, whole.width / 8.5) : 48,
    free.width / (isRoomy ? 6 : 11),
  );
  const up = Math.min(isRoomy ? 72 : 24, free.height / 5);
  leaflet.flyToBounds([latLonOf([box[0], box[1]]), latLonOf([box[2], box[3]])], {
    paddingTopLeft: [free.left - whole.left + across, free.top - whole.top + Math.max(up, 44)],
    paddingBottomRight: [whole.right - free.right + across, whole.bottom - free.bottom + up],
    maxZoom: 15,
    duration: FLIGHT_SECONDS / Math.max(1, timeline.speed.peek()),
    animate: timeline.playing.peek() && !reducedMotion.peek(),
  });
}

/** Keeps the action within an element that marks the free part of the map. */
export function useCamera(clear: { current: HTMLElement | null }): void {
  useLayoutEffect(() => {
    const [element, leaflet] = [clear.current, mainView.peek()?.leaflet];
    if (!element || !leaflet) return;
    const over = new AbortController();
    const letGo = () => {
      isFollowing = false;
    };
    const listening = { passive: true, signal: over.signal };
    for (const type of STEERING) leaflet.getContainer().addEventListener(type, letGo, listening);
    document.querySelector(".map-buttons")?.addEventListener("click", letGo, listening);
    leaflet.on("dragstart", letGo);
    follow();
    const resizes = new ResizeObserver(() => {
      const [{ x, y }, free] = [leaflet.getContainer(), element].map((it) =>
        it.getBoundingClientRect(),
      );
      clearing.value = [free.left - x, free.top - y, free.right - x, free.bottom - y];
      frame(element);
    });
    resizes.observe(element);
    const stop = timeline.chapter.subscribe((chapter) => {
      if (chapter?.start === 0) follow();
      frame(element);
    });
    const stopScrubbing = scrubbing.subscribe(() => frame(element));
    return () => {
      stopScrubbing();
      over.abort();
      leaflet.off("dragstart", letGo);
      resizes.disconnect();
      clearing.value = undefined;
      stop();
      // A drag of a pin ends the watching too, and must not have the map pulled from under it.
      if (isFollowing && !dragging.peek()) requestAnimationFrame(() => frameTrip());
    };
  }, []);
}
