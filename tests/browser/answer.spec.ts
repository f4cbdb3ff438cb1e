// The answer comes first, says what a driver needs, and is never one to another trip.
import { expect, expectAccessible, test } from "./harness";
import { dropFiles } from "./import-parts";
import {
  button,
  centreOf,
  downloaded,
  enter,
  expectLink,
  FIGURE_1,
  field,
  open,
  PHONE,
  solver,
  stopRows,
  total,
} from "./page-parts";

const TRIP = "from=Paris&to=Marseille&tank=40&fuel=20&consumption=7";
const PRICES = `name,brand,address,town,lat,lon,diesel,currency,date
Relais Nord,Acme,1 Rue Haute,Auxerre,47.798,3.567,1.70,EUR,2026-03-01
Relais Est,Acme,2 Rue Basse,Beaune,47.026,4.84,1.75,EUR,2026-03-01
Relais Sud,Acme,3 Rue Neuve,Lyon,45.764,4.836,1.72,EUR,2026-03-01`;

async function openWithPrices(page) {
  await open(page, `./#map=europe&${TRIP}`);
  await dropFiles(page, ["prix.csv", PRICES]);
  await expect(stopRows(page).first()).toContainText("Relais Nord");
}

test("a whole stop is on the first screen of a laptop, also zoomed to 200%", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, "./");
  await expect(page.getByTestId("saving")).toBeVisible();
  await expect(field(page, "Tank")).toBeHidden();
  for (const [width, height] of [
    [1366, 768],
    [1366, 640],
    [683, 384],
    [390, 844],
    [360, 640],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of [total(page), stopRows(page).first(), button(page, "Get real prices")])
      await expect(part, `${width}×${height}`).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".pin-goal")).toBeInViewport();
  }
  await stopRows(page).first().getByRole("button").click();
  await expect(stopRows(page).first()).toContainText("may not exist");
  await expect(page.locator("a[href*=google], a[href*=apple], a[href*=waze]")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a real stop is shown on the map, with its address, age and the way there", async ({
    page,
  }) => {
    await page.clock.setFixedTime(new Date("2026-06-01T12:00"));
    await openWithPrices(page);
    await expect(page.getByText("These prices are 3 months old.")).toBeVisible();
    await expect(button(page, "Navigate")).toBeInViewport({ ratio: 1 });
    await button(page, "Navigate").tap();
    const whole = await page.getByRole("link", { name: /^Open in Google/ }).getAttribute("href");
    expect(new URL(whole).searchParams.get("origin")).toMatch(/^48\.8\d*,2\.3/);
    await page.keyboard.press("Escape");

    const stop = stopRows(page).first();
    await stop.getByRole("button").tap();
    await expect(page.locator(".pin-goal")).not.toBeInViewport();
    await expect(stop).toContainText("Acme · 1 Rue Haute, Auxerre");
    await expect(stop).toContainText("Price of 1 Mar 2026, 3 months old");
    for (const app of ["Google Maps", "Apple Maps", "Waze"])
      await expect(stop.getByRole("link", { name: app })).toHaveAttribute(
        "href",
        /=47\.798000%2C3\.567000/,
      );
    await expectAccessible(page);
    const { x, y } = await centreOf(page.locator(".stage"));
    await page.touchscreen.tap(x, y);
    await expect(page.getByRole("region", { name: "Chosen place" })).toContainText("1 Rue Haute");
    await button(page, "Close").tap();

    expect(await downloaded(page, "CSV")).toContain("Acme,1 Rue Haute,Auxerre,2026-03-01");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await expect(page.locator(".print-sheet")).toContainText("Acme · 1 Rue Haute, Auxerre");
  });
});

test("a second list keeps its own count and date, a slip in a price is refused, and a link owns up", async ({
  page,
  context,
}) => {
  await page.clock.setFixedTime(new Date("2026-06-01T12:00"));
  await openWithPrices(page);
  const mine =
    "name,lat,lon,diesel,currency\nMine,47.7,3.7,1.50,EUR\nOurs,45.766,4.838,1.49,EUR\nLost,,,1.5,EUR";
  await dropFiles(page, ["mine.csv", mine]);
  await expect(page.getByTestId("import-status")).toContainText("mine.csv. 2 used, 1 skipped.");
  await expect(stopRows(page)).toContainText(["Mine", "Ours"]);
  await expect(page.getByText("These prices are")).toBeHidden();

  await stopRows(page).first().getByRole("button").click();
  await expect(stopRows(page).first()).not.toContainText("Price of");
  await enter(page, "Price", "1649");
  await expect(page.getByRole("alert")).toContainText("Price cannot be more than");

  await context.grantPermissions(["clipboard-write"]);
  await button(page, "Share").click();
  await expect(
    page.getByText(/needs prix.csv and mine.csv for the same plan/).first(),
  ).toBeVisible();
});

test("prices that do not cover the trip are said to, and no larger tank is advised", async ({
  page,
}) => {
  await openWithPrices(page);
  await enter(page, "To", "Madrid");
  await expect(page.getByTestId("no-plan")).toContainText("The prices do not cover this trip");
  await expect(page.getByTestId("apply-fix")).toHaveCount(0);
  await button(page, "Use simulated prices").click();
  await expectLink(page, "map", "europe");
  await expect(total(page)).toBeVisible();
  await expect(field(page, "To")).toHaveValue("Madrid, Spain");
});

test("a start below the reserve gets a plan and a warning", async ({ page }) => {
  await open(page, "./");
  await enter(page, "Start fuel", "1");
  await expect(page.getByText(/on your reserve until the first stop, [\d.]+\smi/)).toBeVisible();
  await enter(page, "Consumption", "0.01");
  await expect(page.getByRole("alert")).toContainText(/cannot be less than [\d.]+\smpg/);
});

test("a notice that stays lies clear of the route", async ({ page }) => {
  await page.goto("./#map=figure-1&from=A&to=nowhere&tank=5");
  await expect(total(page)).toBeVisible();
  for (const size of [{ width: 1440, height: 900 }, PHONE.viewport]) {
    await page.setViewportSize(size);
    await expect(async () => {
      const notice = await page.getByRole("alert").boundingBox();
      for (const part of [".stage", ".pin-start", ".pin-goal"])
        expect((await page.locator(part).boundingBox()).y).toBeGreaterThan(
          notice.y + notice.height,
        );
    }).toPass();
  }
});

test("when the solver gives no answer, the one before is not shown", async ({ page }) => {
  await open(page, FIGURE_1);
  await (await solver(page)).evaluate(() => {
    performance.now = () => {
      throw Object.assign(new Error("lost"), { kind: "cancelled" });
    };
  });
  await enter(page, "Start fuel", "1");
  await expect(page.getByText("This trip could not be planned")).toBeVisible();
  await expect(total(page)).toHaveCount(0);
  await button(page, "Try again").click();
  await expect(total(page)).toHaveText("16");
});
