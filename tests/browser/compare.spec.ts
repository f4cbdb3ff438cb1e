import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness";
import {
  button,
  drawing,
  enter,
  expectLink,
  FIGURE_1,
  field,
  PHONE,
  savedBy,
  workerNamed,
} from "./page-parts";
import { routePixels } from "./watch-parts";

const METHODS = ["tuned", "rfa-cached", "rfa", "rfa-noh", "dp", "dp-naive", "mip"];
const COMPARE_FIGURE_1 = `${FIGURE_1}&view=compare`;
const EXPERIMENTS = `${COMPARE_FIGURE_1}&compare=experiments`;
/** HiGHS needs many seconds for this one. */
const HARD_FOR_MIP =
  "./#map=us&from=Las Vegas&to=Denver&tank=28&fuel=14&consumption=6.5&stops=4&view=compare&among=all&pair=tuning";

const row = (page: Page, method: string) => page.getByTestId(`row-${method}`);
const cost = (page: Page, method: string) => row(page, method).getByRole("cell").first();
const agreement = (page: Page) => page.getByTestId("agreement");

async function runAll(page: Page, link: string, mipSeconds?: string) {
  await page.goto(link);
  await expect(row(page, "tuned")).toContainText(/[µm]?s$/);
  if (mipSeconds) {
    await page.getByText("How it is measured").click();
    await enter(page, "Time limit for mip", mipSeconds);
  }
  await button(page, "Run all methods").click();
}

/** For files without quoted fields. */
async function exportedRows(page: Page) {
  const text = await savedBy(page, button(page, "Export CSV"));
  const [names, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])));
}

async function toggle(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

test("all seven methods agree on the paper's figure, mip through the real HiGHS", async ({
  page,
}) => {
  await page.goto(COMPARE_FIGURE_1);
  await expect(agreement(page)).toHaveText("The 6 methods that finished agree on the cost.");
  expect(await workerNamed(page, "highs")).toBeUndefined();

  await button(page, "Run all methods").click();
  await expect(agreement(page)).toHaveText("All 7 methods agree on the cost.");
  expect(await workerNamed(page, "highs")).toBeDefined();
  for (const method of METHODS) await expect(cost(page, method)).toHaveText("18");

  const rows = await exportedRows(page);
  expect(rows.map(({ method, status }) => [method, status])).toEqual(
    METHODS.map((method) => [method, "optimal"]),
  );
  expect(rows.filter(({ micros }) => !(Number(micros) > 0))).toEqual([]);
});

test("a change of trip is measured again, and all agree that it has no plan", async ({ page }) => {
  await runAll(page, COMPARE_FIGURE_1);
  await expect(cost(page, "mip")).toHaveText("18");
  await page.locator("summary", { hasText: "Trip" }).click();
  await enter(page, "Stop limit", "2");
  await expect(cost(page, "dp-naive")).toHaveText("No plan");
  await expect(cost(page, "mip")).toHaveText("Not run");
  await button(page, "Run all methods").click();
  await expect(agreement(page)).toHaveText("All 7 methods agree that there is no plan.");
});

test("mip asks for a stop limit, and one click gives it one", async ({ page }) => {
  await runAll(page, COMPARE_FIGURE_1.replace("&stops=3", ""));
  await expect(row(page, "mip")).toContainText("needs a stop limit");
  await expect(agreement(page)).toContainText("The 6 methods");
  await page.getByRole("button", { name: /^Limit the trip to 3 stops/ }).click();
  await expectLink(page, "stops", "3");
  await expect(agreement(page)).toHaveText("All 7 methods agree on the cost.");
});

test("a trip too large for mip is refused as that", async ({ page }) => {
  await runAll(page, "./#map=figure-2&from=o&to=t&tank=6&stops=100000&view=compare");
  await expect(row(page, "mip")).toContainText(/too large.*binary variables/i);
});

test("all seven finish the first trip on a shortlist, at the whole map's optimum", async ({
  page,
}) => {
  await page.goto("./#view=compare");
  await expect(agreement(page)).toContainText("The 6 methods");
  await page.getByText("How it is measured").click();
  await enter(page, "Time limit for mip", "600");
  await button(page, "Run all methods").click();
  await expect(agreement(page)).toHaveText("All 7 methods agree on the cost.", { timeout: 90_000 });
  await expect(row(page, "mip")).toContainText(/on \d+ stations, \d+ stops at most/);
  const shortlisted = await cost(page, "rfa").innerText();

  await expect(page.getByTestId("side-rfa")).toContainText(`Solved: ${shortlisted} all-in`);
  await expect(page.getByTestId("side-unpruned")).toContainText("Gave up");
  await expect(page.getByTestId("side-unpruned").getByTestId("pruned")).toHaveText("0");
  expect(await routePixels(page.getByTestId("side-unpruned"))).toBe(0);
  await expect.poll(() => routePixels(page.getByTestId("side-rfa"))).toBeGreaterThan(500);

  await page.getByRole("button", { name: /^All [\d,]+$/ }).click();
  await expect(cost(page, "dp")).toHaveText("Not run");
  await expect(cost(page, "tuned")).toHaveText(shortlisted);
  await button(page, "Run all methods").click();
  await expect(cost(page, "rfa-cached")).toHaveText("Gave up at its limit of 2,000,000 labels.");
});

test("a stop at the time limit is never called optimal", async ({ page }) => {
  await runAll(page, HARD_FOR_MIP.replace("among=all", "among=30"), "0.01");
  await expect(row(page, "mip")).toContainText("Stopped at the time limit");
  await expect(agreement(page)).toContainText("The 6 methods that finished agree");
  expect((await exportedRows(page)).at(-1)).toMatchObject({
    method: "mip",
    status: "time-limit",
    simulated: "true",
  });
});

test("Cancel ends HiGHS, and the next comparison gets a new one", async ({ page }) => {
  await runAll(page, HARD_FOR_MIP, "3600");
  await expect.poll(() => page.workers().some((at) => at.url().includes("highs"))).toBe(true);
  await button(page, "Cancel").click();
  await expect.poll(() => page.workers().some((at) => at.url().includes("highs"))).toBe(false);
  await expect(cost(page, "mip")).toHaveText("Not run");
  await expect(cost(page, "dp")).toHaveText(await cost(page, "tuned").innerText());

  await page.goto(COMPARE_FIGURE_1);
  await expect(cost(page, "dp-naive")).toHaveText("18");
  await button(page, "Run all methods").click();
  await expect(cost(page, "mip")).toHaveText("18");
});

test("when HiGHS cannot be loaded, mip says so and the others still agree", async ({
  page,
  context,
}) => {
  await context.route(/highs-worker/, (route) => route.abort(), { times: 1 });
  await runAll(page, COMPARE_FIGURE_1);
  await expect(row(page, "mip")).toContainText("HiGHS could not be loaded");
  await expect(agreement(page)).toContainText("The 6 methods");
  await button(page, "Run all methods").click();
  await expect(cost(page, "mip")).toHaveText("18");
});

test("two searches play on one timeline, and end on the states of the table", async ({ page }) => {
  const generated = (method: string) => page.getByTestId(`side-${method}`).getByTestId("generated");
  await page.goto(COMPARE_FIGURE_1);
  for (const [choice, ...pair] of [
    ["Plain, tuned", "rfa", "tuned"],
    ["Heuristic off, on", "rfa-noh", "rfa"],
  ]) {
    await button(page, choice).click();
    await expect(page.getByTestId(`side-${pair[0]}`)).toContainText("Solved: 18");
    await field(page, "Position in the search").fill("0");
    await expect(generated(pair[0])).toHaveText("0");
    await button(page, "Step forward").click();
    for (const method of pair) await expect(generated(method)).toHaveText("1");
    await button(page, "Skip to the end").click();
    for (const method of pair) {
      await expect(page.getByTestId(`side-${method}`)).toContainText("Solved: 18");
      const states = row(page, method).getByRole("cell").nth(1);
      await expect(states).toHaveText(await generated(method).innerText());
    }
  }
  await expectLink(page, "pair", "heuristic");
});

test("an experiment on random graphs draws the paper's plots and exports every run", async ({
  page,
}) => {
  await page.goto(EXPERIMENTS);
  await toggle(page, "32", "256", "512", "1,024");
  await enter(page, "Trips", "5");
  await enter(page, "Trips for mip", "2");
  await button(page, "Run experiment").click();
  await expect(agreement(page)).toHaveText("The costs agree on all 10 trips.");
  await expect(button(page, "Run experiment")).toBeVisible();

  const marks = (title: string, kind: string) =>
    page.getByRole("img", { name: `${title}, as a plot` }).locator(kind);
  await expect(marks("Time for a trip", ".box")).toHaveCount(2 * 7);
  await expect(marks("States", ".box")).toHaveCount(2 * 6);
  await expect(marks("Speed-up over dp", ".box")).toHaveCount(2 * 5);
  await expect(marks("Speed-up over rfa-noh", ".dots path")).toHaveCount(2 * 10);
  const claims = page.getByRole("table", { name: "The paper's claims" });
  await expect(claims.getByRole("row", { name: /^rfa 2×/ })).toContainText(/8×[\d.]+×/);
  await expect(page.getByRole("columnheader", { name: "Preparation" })).toBeVisible();

  const rows = await exportedRows(page);
  expect(rows).toHaveLength(10 * 6 + 4);
  expect(new Set(rows.map(({ map, status }) => `${map} ${status}`))).toEqual(
    new Set(["random-8 optimal", "random-16 optimal"]),
  );
  // One run of rfa is far below the clock's resolution.
  const quick = rows.filter(({ method }) => method === "rfa");
  expect(Math.max(...quick.map(({ repeats }) => Number(repeats)))).toBeGreaterThan(1);
});

test("an experiment shows progress, and keeps its results when cancelled", async ({ page }) => {
  await page.goto(EXPERIMENTS);
  await toggle(page, "8", "16", "32", "mip");
  await enter(page, "Trips", "1000");
  await button(page, "Run experiment").click();
  await expect(page.getByRole("progressbar", { name: "Experiment" })).toBeVisible();
  await expect(agreement(page)).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar", { name: "Experiment" })).toBeHidden();
  expect((await exportedRows(page)).at(-1).map).toBe("random-256");

  await button(page, "This map").click();
  await enter(page, "Trips", "7");
  await enter(page, "Tank", "6");
  await button(page, "Run experiment").click();
  await expect(agreement(page)).toHaveText("The costs agree on all 7 trips.");
  expect((await exportedRows(page))[0]).toMatchObject({ stations: "6", tank: "6.0", stops: "3" });
});

test("an experiment whose trips have no plan is refused with the cause", async ({ page }) => {
  await page.goto(EXPERIMENTS.replace("tank=5", "tank=0.5"));
  await toggle(page, "This map", "Run experiment");
  await expect(page.getByRole("alert")).toContainText("try a larger tank");
  await expect(button(page, "Run experiment")).toBeEnabled();
});

test("framing the trip where it already is leaves the map alive", async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  await page.goto(COMPARE_FIGURE_1);
  await expect(cost(page, "dp-naive")).toHaveText("18");
  await button(page, "Plan").click();
  for (const _ of [1, 2, 3]) {
    await page.getByRole("button", { name: /^Show the whole/ }).click();
    await page.locator(".pin-start").hover();
  }
  const before = await drawing(page);
  await button(page, "Watch the search").click();
  await expect.poll(() => drawing(page)).not.toBe(before);
});

for (const [screen, device] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(`on a ${screen}`, () => {
    test.use(device);

    test("axe finds nothing serious in the Compare view, in either theme", async ({ page }) => {
      async function expectAccessibleIn(...themes: ("light" | "dark")[]) {
        for (const colorScheme of themes) {
          await page.emulateMedia({ colorScheme });
          await expect(page.locator("html")).toHaveCSS("color-scheme", colorScheme);
          await expectAccessible(page);
        }
      }
      await runAll(page, COMPARE_FIGURE_1, "60");
      await expect(cost(page, "mip")).toHaveText("18");
      await expectAccessibleIn("light", "dark");

      await toggle(page, "Experiments", "32", "256", "512", "1,024");
      await enter(page, "Trips", "2");
      await button(page, "Run experiment").click();
      await expect(agreement(page)).toContainText("4 trips");
      await expectAccessibleIn("dark", "light");
      const { width } = page.viewportSize();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  });
}
