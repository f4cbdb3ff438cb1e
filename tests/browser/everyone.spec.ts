import { expect, expectAccessible, test } from "./harness";
import {
  button,
  centreOf,
  enter,
  expectLink,
  FIGURE_1,
  field,
  mapAtRest,
  open,
  PHONE,
  stopRows,
  total,
  unfold,
} from "./page-parts";
import { restingDrawing, routePixels } from "./watch-parts";

for (const colorScheme of ["light", "dark"] as const) {
  for (const [screen, device] of Object.entries({ laptop: {}, phone: PHONE })) {
    test.describe(`${colorScheme} theme on a ${screen}`, () => {
      test.use({ colorScheme, ...device });

      test("axe finds nothing serious in the Plan view", async ({ page }) => {
        await open(page, "./");
        await expect(page.getByRole("button", { name: /^At most/ }).first()).toBeAttached();
        await page.getByText("More options").click();
        await stopRows(page).first().getByRole("button").click();
        await unfold(page);
        await field(page, "To").fill("spring");
        await expect(page.getByRole("option", { name: /Springfield/ }).first()).toBeVisible();
        await expectAccessible(page);

        await page.keyboard.press("Escape");
        await enter(page, "Stop limit", "0");
        await enter(page, "Start fuel", "900");
        await expect(page.getByTestId("no-plan")).toBeVisible();
        await expect(page.getByRole("alert")).toBeVisible();
        await expectAccessible(page);

        await page.getByRole("button", { name: /^Units/ }).click();
        await expectAccessible(page);

        await button(page, "Done").click();
        await enter(page, "Stop limit", "");
        await button(page, "Resize the panel").or(total(page)).first().click();
        await button(page, "Watch the search").click();
        await expectAccessible(page);
      });
    });
  }
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab never reaches ${target}`);
}

test("a trip can be planned with the keyboard alone, and its result is announced", async ({
  page,
}) => {
  await open(page, "./");
  await tabTo(page, field(page, "To"));
  await page.keyboard.type("springfield");
  const second = page.getByRole("option", { name: /^Springfield/ }).nth(1);
  const region = await second.locator("span").textContent();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectLink(page, "to", `Springfield, ${region}`);

  await tabTo(page, page.getByRole("application"));
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await tabTo(page, button(page, "Go here"));
  await page.keyboard.press("Enter");
  await expectLink(page, "to", /^\d/);
  await expect(page.getByRole("application")).toBeFocused();

  await tabTo(page, page.locator(".pin-start"));
  await expect(page.locator(".pin-start")).toHaveCSS("outline-style", "solid");
  await page.keyboard.press("Shift+ArrowRight");
  await expectLink(page, "from", /^\d/);
  await expect(async () => {
    expect(await page.getByTestId("announcement").textContent()).toContain(
      await total(page).textContent(),
    );
  }).toPass();
});

test("the focus goes to the result when the fix is applied", async ({ page }) => {
  await page.goto(FIGURE_1.replace("stops=3", "stops=2"));
  await expect(page.getByTestId("announcement")).toContainText("No plan");
  await page.getByTestId("apply-fix").press("Enter");
  await expect(total(page)).toHaveText("18");
  await expect(page.locator(".summary:focus-within")).toBeVisible();
});

test("with reduced motion the route appears at once", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, FIGURE_1);
  await button(page, "Skip to the end").click();
  await expect(page.getByTestId("timeline-position")).toHaveText(/^(\d+) of \1$/);
  await mapAtRest(page);
  const first = await routePixels(page.locator(".main-map"));
  await restingDrawing(page);
  expect(first / (await routePixels(page.locator(".main-map")))).toBeCloseTo(1, 1);
});

test("at every width the header and the timeline fit", async ({ page }) => {
  await open(page, "./");
  for (const width of [320, 390, 761, 820, 961, 1024, 1041, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await expect(button(page, "Present")).toBeInViewport({ ratio: 1 });
    await expect(button(page, "Watch the search")).toBeInViewport({ ratio: 1 });
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a town is typed clear of the keyboard, which then goes away", async ({ page }) => {
    await open(page, "./#map=europe");
    await unfold(page);
    await field(page, "To").tap();
    await page.keyboard.type("münster");
    const twins = page.getByRole("option", { name: /^Münster Germany/ });
    await expect(twins.first()).toContainText("people");
    expect(await twins.first().innerText()).not.toBe(await twins.nth(1).innerText());
    expect((await centreOf(twins.first())).y).toBeLessThan(PHONE.viewport.height / 2);
    await twins.first().tap();
    await expectLink(page, "to", "Münster, Germany");
    await expect(field(page, "To")).not.toBeFocused();
    await expect(total(page)).toBeInViewport();
  });

  test("the total shows in a bottom sheet, and taps plan a trip", async ({ page }) => {
    await open(page, "./");
    await expect(total(page)).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const [start, goal] = [
      await centreOf(page.locator(".pin-start")),
      await centreOf(page.locator(".pin-goal")),
    ];
    await page.touchscreen.tap((start.x + goal.x) / 2, start.y + 70);
    await button(page, "Go here").tap();
    await expectLink(page, "to", /^\d/);

    const { height } = await page.locator(".panel").boundingBox();
    await button(page, "Resize the panel").tap();
    expect((await page.locator(".panel").boundingBox()).height).toBeGreaterThan(height + 200);
  });
});
