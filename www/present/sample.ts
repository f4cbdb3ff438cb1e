// A seeded sample of other trips with this vehicle, solved while the story is told.
import { batch, computed, signal, useSignalEffect } from "@preact/signals";
import type { SampledTrip } from "#wasm";
import { boxOf } from "../geo/projection";
import { service } from "../solver/client";
import { map, notifyError, type PageTrip, savings, settled } from "../state";
import { isRoadless } from "../state/roads";
import { isCancelled } from "../worker/errors";
import { slide } from "./story";

const remote = service("story");

export const SAMPLE_SIZE = 60;
const SEED = 1;

export const sample = signal<(SampledTrip & { line: Float64Array })[]>([]);
export const sampleIsDone = signal(false);

/** All of the sample's routes, once they are known. */
export const sampleBox = computed(() => {
  if (!sampleIsDone.value) return undefined;
  const box = boxOf(sample.value.flatMap(({ line }) => (line.length > 0 ? boxOf(line) : [])));
  return box.every(Number.isFinite) ? box : map.value?.box;
});

/** It starts two slides early, so that it is ready, and after the search, which it would slow. */
const isWanted = computed(
  () => !isRoadless.value && ["plan", "saving", "total"].includes(slide.value) && !!savings.value,
);

async function solveAll(vehicle: PageTrip, stop: AbortSignal) {
  for (let number = 0; number < SAMPLE_SIZE; number++) {
    const found = await remote.sampleSaving(vehicle, SEED, number);
    if (stop.aborted) return;
    if (found) sample.value = [...sample.peek(), found];
  }
}

export function useSample(): void {
  useSignalEffect(() => {
    const vehicle = settled.value?.trip;
    if (!vehicle || !isWanted.value) return;
    const over = new AbortController();
    solveAll(vehicle, over.signal)
      .catch((error) => isCancelled(error) || notifyError(error))
      .then(() => {
        if (!over.signal.aborted) sampleIsDone.value = true;
      });
    return () =>
      batch(() => {
        over.abort();
        sample.value = [];
        sampleIsDone.value = false;
      });
  });
}
