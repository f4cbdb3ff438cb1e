// A seeded random walk over the controls. After every step the fields, the address and the plan
// must agree. REFUEL_WALK_SEED and REFUEL_WALK_STEPS take it elsewhere and further.
import { readFileSync } from "node:fs";
import init, { openWithStations, Planner } from "../../npm/node.mjs";
import { readLink } from "../../www/state/link-format";
import { expect, test } from "./harness";
import { dropFiles } from "./import-parts";
import { button, drag, enter, field, linkOf, open, showView, total, unfold } from "./page-parts";

const SEED = Number(process.env.REFUEL_WALK_SEED ?? 1);
const STEPS = Number(process.env.REFUEL_WALK_STEPS ?? 36);

const TOWNS = { Paris: [48.857, 2.352], Auxerre: [47.798, 3.567], Lyon: [45.764, 4.836] };
const STATIONS = Object.entries(TOWNS).map(([name, [lat, lon]], at) => {
  return { id: name, name, lat, lon, price: 1.7 + at / 100 };
});
const PRICE_FILE = [
  "id,name,lat,lon,diesel,currency",
  ...STATIONS.map((station) => `${Object.values(station)},EUR`),
].join("\n");

const MAPS = {
  europe: { title: "Europe", places: Object.keys(TOWNS), tanks: [30, 45, 60] },
  "figure-1": { title: "Figure 1", places: [..."ABCDEF"], tanks: [4, 5, 7] },
  "figure-2": { title: "Figure 2", places: [..."oabt"], tanks: [5, 6, 9] },
};

function randomNumbers(seed: number) {
  let state = Math.imul(seed, 0x9e3779b9);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const planners = new Map();

/** A solver of the test's own, for the map that an address names. */
function plannerFor(key: string) {
  const [name, prices] = key.split("+");
  const file = readFileSync(name === "europe" ? "maps/europe.refuel" : `maps/${name}.json`);
  const list = { stations: STATIONS, currency: "EUR", source: { kind: "real", name: "walk" } };
  if (!planners.has(key))
    planners.set(key, prices ? openWithStations(file, list) : Planner.open(file));
  return planners.get(key);
}

async function expectAgreement(page) {
  const { map, trip, extras } = readLink(new URL(page.url()).hash);
  const view = extras.get("view") ?? "plan";
  const now = { timeout: 500 };
  await expect(page.locator(".tabs [aria-current]")).toHaveText(new RegExp(view, "i"), now);
  await expect(page.locator(".busy .progress, .import-busy")).toHaveCount(0, now);
  await expect(page.getByRole("alert")).toHaveCount(0, now);
  if (view !== "plan") return;

  await unfold(page);
  const isRound = trip.from === trip.to && trip.via;
  const places = [trip.from, ...(trip.via ?? []), ...(isRound ? [] : [trip.to])];
  const shown = await page
    .locator(".place-field input")
    .evaluateAll((all) => all.map((it) => it.value));
  const names = places.map((place) =>
    /^[\d-]/.test(place) ? expect.stringContaining(", ") : place,
  );
  expect(shown).toEqual(names);
  await expect(field(page, "Tank")).toHaveValue(`${trip.tank}`, now);
  await expect(field(page, "Stop limit")).toHaveValue(`${trip.stops ?? ""}`, now);

  await expect(page.locator(".answer-outdated")).toHaveCount(0, now);
  const answer = plannerFor(map).plan(trip);
  if (answer.status !== "optimal") return expect(page.getByTestId("no-plan")).toBeVisible(now);
  const cost = Number((await total(page).textContent(now)).replace(/[€,]/g, ""));
  expect(Math.abs(cost - answer.cost)).toBeLessThan(0.0051);
  await expect(page.locator(".stop-row")).toHaveCount(answer.stops.length, now);
}

test(`the fields, the address and the plan agree along walk ${SEED}`, async ({ page }) => {
  test.setTimeout(STEPS * 20_000);
  await init();
  const random = randomNumbers(SEED);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const here = () => MAPS[linkOf(page).get("map").split("+")[0]];
  const view = () => linkOf(page).get("view") ?? "plan";
  /** What Back must bring back. A lesson is one step, whatever its address. */
  const step = () => {
    const { map, trip } = readLink(new URL(page.url()).hash);
    return JSON.stringify(here() ? [view(), map, trip] : "lesson");
  };
  const past = [];

  const inPlan = {
    "type a place": () => enter(page, "From", pick(here().places)),
    "type a tank": () => enter(page, "Tank", `${pick(here().tanks)}`),
    "type a stop limit": () => enter(page, "Stop limit", pick(["", "", "2", "4"])),
    "drag a pin": () => drag(page, page.locator(".pin-start"), pick([-60, 60]), pick([-40, 40])),
    swap: async () => (await button(page, "Swap").isEnabled()) && button(page, "Swap").click(),
    "round trip": () => button(page, "Round trip").click(),
    "add a via point": async () => {
      await button(page, "Add via").click();
      await enter(page, "New via point", pick(here().places));
      await expect(field(page, "New via point")).toHaveCount(0);
    },
    "switch map": async () => {
      const [key, { title }] = pick(Object.entries(MAPS));
      await page.getByRole("button", { name: /^Map: / }).click();
      await page.getByRole("button", { name: new RegExp(`^${title} (Real|Six|Four)`) }).click();
      await expect.poll(() => linkOf(page).get("map")).toBe(key);
    },
    import: async () => {
      await dropFiles(page, ["walk.csv", PRICE_FILE]);
      await expect.poll(() => linkOf(page).get("map")).toMatch(/^europe\+/);
    },
    "switch view": () => showView(page, pick(["Learn", "Compare"])),
  };
  const anywhere = {
    back: async () => {
      if (past.length === 0) return;
      await page.goBack();
      await expect.poll(step).toBe(past.pop());
    },
    reload: async () => {
      const before = step();
      await page.reload();
      await expect(page.getByRole("button", { name: /^Map: (?!Map$)/ })).toBeVisible();
      expect(step()).toBe(before);
    },
  };
  const elsewhere = { "back to Plan": () => showView(page, "Plan") };

  await open(page, "./#map=europe&from=Paris, France&to=Lyon, France");
  // Every control comes up once before any does twice.
  let deck = [];
  for (let taken = 0; taken < STEPS; taken++) {
    if (deck.length === 0)
      deck = Object.entries({ ...inPlan, ...anywhere, "back again": anywhere.back });
    const [name, act] =
      view() === "plan"
        ? deck.splice(Math.floor(random() * deck.length), 1)[0]
        : pick(Object.entries({ ...anywhere, ...elsewhere }));
    await test.step(`${taken + 1}: ${name} from ${decodeURIComponent(new URL(page.url()).hash)}`, async () => {
      const before = step();
      await act();
      await expect(() => expectAgreement(page)).toPass({ timeout: 60_000 });
      if (act !== anywhere.back && step() !== before) past.push(before);
    });
  }
});
