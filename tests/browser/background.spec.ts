// The saving and the cost against stops make way for a new plan. No browser is needed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { initSync, Planner } from "#wasm";
import { root } from "../../scripts/lib/system.mjs";
import { costByStops, savings, solve } from "../../www/solver/plans";
import { planner, setPlanner } from "../../www/solver/session";

const car = { tank: 50, reserve: 5, stopCost: 2, via: [] };
const TOUR = { ...car, from: "Seattle", via: ["Dallas"], to: "Miami", stopCost: 1 };
const HOP = { ...car, from: "Boston", to: "New York" };

const quietJob = { breathe: async () => {} };

test.beforeAll(() => {
  initSync({ module: readFileSync(join(root, "pkg/refuel_bg.wasm")) });
  setPlanner(Planner.open(readFileSync(join(root, "maps/us.refuel"))));
  // The solver's clock gains a millisecond at each look, so slices are the same on any machine.
  let looks = 0;
  performance.now = () => looks++;
});

test.afterAll(() => Reflect.deleteProperty(performance, "now"));

const WORK = {
  "the saving": {
    sliced: async (job) => (await savings(TOUR, job))?.net,
    whole: () => planner().savings(TOUR)?.net,
  },
  "the cost against stops": {
    sliced: async (job) => (await costByStops(TOUR, job)).map(({ cost }) => cost),
    whole: () => [...new Set(Array.from(planner().costByStops(TOUR), ({ cost }) => cost))],
  },
};

for (const [name, { sliced, whole }] of Object.entries(WORK)) {
  test(`new plans are made between the slices of ${name}, which comes out the same`, async () => {
    await solve(TOUR, quietJob);
    const between = [];
    const breathe = async () => void between.push((await solve(HOP, quietJob)).answer.status);
    const expected = whole();
    expect(await sliced({ breathe })).toEqual(expected);
    // More pauses than one for each number that it gives.
    expect(between.length).toBeGreaterThan(2 * [expected].flat().length);
    expect(new Set(between)).toEqual(new Set(["optimal"]));
  });

  test(`${name} ends at its first pause once it is cancelled`, async () => {
    let pauses = 0;
    const breathe = () => Promise.reject(new Error(`cancelled at pause ${++pauses}`));
    await expect(sliced({ breathe })).rejects.toThrow("cancelled at pause 1");
    expect(pauses).toBe(1);
  });
}
