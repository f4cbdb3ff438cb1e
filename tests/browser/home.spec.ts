// The page starts where the user is, and never takes one town for another in silence.
import { readFileSync } from "node:fs";
import init, { Planner } from "../../npm/node.mjs";
import { homeOf, starts } from "../../www/state/home";
import { expect, test } from "./harness";
import { button, enter, expectLink, field, open, total } from "./page-parts";

test("the time zone says where home is, or else the language", () => {
  for (const [locale, zone, expected] of [
    ["en-US", "America/New_York", "us New York"],
    ["en-US", "America/Indiana/Indianapolis", "us New York"],
    ["en-US", "UTC", "us Los Angeles"],
    ["en-US", "Europe/Paris", "europe Paris Metric"],
    ["en-GB", "Europe/London", "europe London UK"],
    ["de", "Atlantic/Reykjavik", "europe Berlin Metric"],
    ["en-CA", "America/Toronto", "us Metric"],
    ["en-AU", "Australia/Sydney", "europe Metric"],
    ["no such locale", undefined, "europe Metric"],
  ]) {
    const { map, trip, units } = homeOf(locale, zone);
    expect([map, trip?.from.split(",")[0], units].filter(Boolean).join(" ")).toBe(expected);
  }
});

test("every first trip has a plan with a stop", async () => {
  await init();
  const read = (key: string) => Planner.open(readFileSync(`maps/${key}.refuel`));
  const [us, europe] = [read("us"), read("europe")];
  for (const { country, trip } of starts) {
    const car = { tank: 45, consumption: 6.5, reserve: 5, fuel: 22.5, stopCost: 2 };
    const answer = (country === "US" ? us : europe).plan({ ...trip, ...car });
    expect(answer.stops?.length, trip.from).toBeGreaterThan(0);
  }
});

test.describe("in Germany", () => {
  test.use({ locale: "de-DE", timezoneId: "Europe/Berlin" });

  test("the first trip, the units and the numbers are German", async ({ page }) => {
    await open(page, "./");
    await expect(field(page, "From")).toHaveValue("Berlin, Germany");
    await expect(total(page)).toHaveText(/^\d+,\d\d\s€$/);
    await expect(page.locator(".facts")).toContainText(/2\.\d{3}\skm/);
    await expect(field(page, "Consumption")).toHaveValue("6,5");
    await field(page, "Consumption").press("ArrowUp");
    await expectLink(page, "consumption", "7.5");
    await enter(page, "Tank", "1.000");
    await expectLink(page, "tank", "1000");
  });
});

test("a name that is better known elsewhere says so, and offers its map", async ({ page }) => {
  await open(page, "./");
  await enter(page, "From", "Toronto");
  await expect(
    page.getByText("This is Toronto, Ohio. Toronto, Canada is not on this map."),
  ).toBeVisible();
  await enter(page, "From", "Toronto, Ohio");
  await expect(page.getByText("not on this map")).toHaveCount(0);

  await field(page, "To").fill("Lille");
  await expect(page.getByRole("option").first()).toHaveText("Lille France, on the Europe map");
  await field(page, "To").blur();
  await expectLink(page, "to", "Chicago, Illinois");
  await button(page, "Open Europe").click();
  await expectLink(page, "map", "europe");
  await expect(field(page, "To")).toHaveValue("Lille, France");
  await expect(total(page)).toContainText("€");
});
