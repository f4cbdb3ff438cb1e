// The two labels that are on the road, and how far the student has driven them.
import { computed, effect, signal } from "@preact/signals";
import { isDiagram } from "../../map";
import { map, notify, notifyError, trip } from "../../state";
import { sketchOf } from "../graph/sketch";
import { isTaught, screen } from "../state/lesson";
import { remote } from "../state/search";
import { snapshot } from "../state/snapshot";
import { type Drive, driving, following, placeOf, type World } from "./copying";

export const showsCars = signal(false);

/** Nothing on a trip that the student could not finish by choosing roads and purchases alone. */
export const world = computed((): World | undefined => {
  const [shown, own] = [map.value, trip.value];
  const isPlain = own.via.length === 0 && own.arriveWith === 0;
  if (!showsCars.value || !shown?.ids?.includes(own.to) || !isDiagram(shown) || !isPlain) {
    return undefined;
  }
  const { vertices, edges } = sketchOf(shown, own);
  const open = vertices.map((it) => (own.avoid.includes(it.id) ? { id: it.id } : it));
  return { vertices: open, edges, trip: own };
});

/** The label under discussion, and its rival if it has one. */
export const pair = computed(() => {
  const { subject, rival } = snapshot.value ?? {};
  return world.value && subject?.label.price !== undefined
    ? { own: subject, copy: rival }
    : undefined;
});

const start = computed((): Drive | undefined => {
  const { own, copy } = pair.value ?? {};
  return own && copy && { way: [own.label.vertex], cars: [copy.label, own.label], purchases: [] };
});

/** Changes when the cars must go back to their station. */
const setting = computed(() =>
  JSON.stringify([start.value, world.value?.trip, screen.value?.index]),
);

const driven = signal<Drive>();
/** What the student is about to buy. */
export const amount = signal(0);

export const drive = computed(() => driven.value ?? start.value);
export const carsWay = computed(() => start.value && driven.value?.way);
/** Where the cars are, once the student may drive them. */
export const carsAt = computed(() =>
  drive.value && isTaught("copy") ? placeOf(drive.value) : undefined,
);

export function startOver(): void {
  driven.value = undefined;
  amount.value = 0;
}

export function driveTo(to: string): void {
  const [on, from] = [world.peek(), drive.peek()];
  if (!on || !from) return;
  driven.value = driving(on, from, { buy: amount.peek(), to });
  amount.value = 0;
}

export async function driveBestFinish(): Promise<void> {
  const [on, from, own, asked] = [world.peek(), start.peek(), pair.peek()?.own, setting.peek()];
  if (!on || !from || !own) return;
  const plan = await remote.bestFinish(trip.peek(), own.label);
  if (setting.peek() !== asked) return;
  if (!plan) return void notify("That label cannot reach the goal at all.");
  amount.value = 0;
  driven.value = following(on, from, plan);
}

export const followCars = () =>
  effect(() => {
    void setting.value;
    startOver();
    if (screen.peek()?.part.finish) driveBestFinish().catch(notifyError);
  });
