// Which slide is on show, and how far its animation has come.
import { batch, computed, signal } from "@preact/signals";
import { comparing, linkKey, plan, reducedMotion, savings } from "../state";
import { isRoadless } from "../state/roads";
import { LONGEST_FRAME_MILLIS, timeline } from "../timeline";

/**
 * `moves` is the length of a slide's animation, `stays` how long it shows when the story plays.
 * The search has a clock of its own, and stays this long after it.
 */
export const SLIDES = {
  trip: { title: "The trip", moves: 0, stays: 14 },
  ordinary: { title: "The ordinary driver", moves: 8, stays: 22 },
  search: { title: "The search", moves: 0, stays: 8 },
  plan: { title: "The plan", moves: 8, stays: 24 },
  saving: { title: "The saving", moves: 1.5, stays: 16 },
  total: { title: "Over many trips", moves: 0, stays: 16 },
} as const;

export type Slide = keyof typeof SLIDES;

const ALL_SLIDES = Object.keys(SLIDES) as Slide[];

/** The slides that this trip has something to say on. */
export const slides = computed((): Slide[] => {
  if (!plan.value) return ["trip"];
  if (plan.value.stops.length === 0) return ["trip", "plan"];
  if (!comparing.value && !savings.value) return ["trip", "search", "plan"];
  // Sixty more trips are too many to ask of a routing engine.
  return isRoadless.value ? ALL_SLIDES.filter((name) => name !== "total") : ALL_SLIDES;
});

/** It is in the link, so that a reload keeps the presenter's place. */
const chosen = linkKey("slide");
export const slide = computed(() => slides.value.find((name) => name === chosen.value) ?? "trip");
export const autoplay = signal(false);
/** Seconds since the slide appeared. */
export const elapsed = signal(0);

/** From 0 to 1. */
const steadyProgress = computed(() => {
  const { moves } = SLIDES[slide.value];
  return reducedMotion.value || elapsed.value >= moves ? 1 : elapsed.value / moves;
});

/** The same, but slow at both ends. */
export const progress = computed(() => (1 - Math.cos(Math.PI * steadyProgress.value)) / 2);

/** Counts the times that a slide was shown, so that showing it again starts it again. */
export const showings = signal(0);

export function show(next: Slide | undefined): void {
  if (!next) return;
  batch(() => {
    chosen.value = next === "trip" ? undefined : next;
    elapsed.value = 0;
    showings.value += 1;
  });
}

export const neighbour = (by: number): Slide | undefined =>
  slides.value[slides.value.indexOf(slide.value) + by];

/** At its end the story starts again. */
export function toggleAutoplay(): void {
  autoplay.value = !autoplay.peek();
  if (autoplay.peek() && !neighbour(1)) show("trip");
}

/** Runs the story's clock, until the function that it returns is called. */
export function startStory(): () => void {
  let last = performance.now();
  let frame = requestAnimationFrame(function tick(now) {
    frame = requestAnimationFrame(tick);
    const { moves, stays } = SLIDES[slide.peek()];
    const seconds = Math.min(Math.max(0, now - last), LONGEST_FRAME_MILLIS) / 1000;
    last = now;
    if (slide.peek() === "search" && !timeline.ended.peek()) return;
    if (elapsed.peek() < (autoplay.peek() ? stays : moves)) elapsed.value += seconds;
    else if (autoplay.peek() && neighbour(1)) show(neighbour(1));
    else autoplay.value = false;
  });
  return () => {
    cancelAnimationFrame(frame);
    autoplay.value = false;
    show("trip");
  };
}
