// The experiment that the user sets up, and its results so far.
import { signal } from "@preact/signals";
import type { Method } from "#wasm";
import type { Subject } from "../solver/experiments";
import { announce, format, map, trip } from "../state";
import { METHODS } from "./methods";
import { type Listener, type Measured, measureAll, Task } from "./runner";

export const SIZES = [8, 16, 32, 256, 512, 1024];

interface Design {
  source: "random" | "map";
  sizes: number[];
  methods: Method[];
  trips: number;
  /** mip needs seconds for a trip, so it takes only the first few. */
  mipTrips: number;
  seed: number;
}

/** The results on one map. */
export interface Series extends Measured {
  /** Short enough for an axis. */
  label: string;
}

export const design = signal<Design>({
  source: "random",
  sizes: SIZES,
  methods: METHODS,
  trips: 100,
  mipTrips: 5,
  seed: 1,
});
export const experimentTask = new Task();
export const series = signal<Series[]>([]);
export const progress = signal({ text: "", share: 0 });

export function redesign(change: Partial<Design>): void {
  design.value = { ...design.peek(), ...change };
}

function subjects({ source, sizes, trips, seed }: Design): [string, Subject][] {
  if (source === "map")
    return [[map.peek()?.source.title ?? "", { vehicle: trip.peek(), trips, seed }]];
  const chosen = SIZES.filter((size) => sizes.includes(size));
  return chosen.map((vertices) => [format.count(vertices), { vertices, trips, seed }]);
}

export function runExperiment(): Promise<void> {
  const asked = design.peek();
  const methods = METHODS.filter((method) => asked.methods.includes(method));
  const all = subjects(asked);
  return experimentTask.start(async (stop) => {
    for (const [index, [label, subject]] of all.entries()) {
      const name = "vertices" in subject ? `${label} vertices` : label;
      progress.value = { text: `${name}: preparing`, share: index / all.length };
      const listener: Listener = {
        onRun(_, trip) {
          const text = `${name}: trip ${trip + 1} of ${asked.trips}`;
          progress.value = { text, share: (index + trip / asked.trips) / all.length };
        },
        onResults({ setting, ...rest }) {
          const named = { ...setting, map: setting.map || label };
          series.value = [...series.peek().slice(0, index), { label, setting: named, ...rest }];
        },
      };
      await measureAll(subject, methods, stop, listener, { trips: asked.mipTrips });
    }
    announce("The experiment is finished.");
  });
}
