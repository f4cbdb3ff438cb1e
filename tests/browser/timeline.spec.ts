import { expect, test } from "./harness";
import { button, drawing, enter, FIGURE_1, field, open, total } from "./page-parts";
import { restingDrawing } from "./watch-parts";

test.use({ reducedMotion: "no-preference" });

const position = (page) => page.getByTestId("timeline-position");
const counters = (page) => page.getByRole("list", { name: "Key" }).textContent();

test("the search plays, pauses, and ends with many prunes", async ({ page }) => {
  await open(page, "./");
  await button(page, "Watch the search").click();
  await field(page, "Speed").selectOption("4");
  await expect(position(page)).toHaveText(/^[1-9][\d,]{2,} of/);
  await button(page, "Pause").click();
  const paused = await restingDrawing(page);
  await page.waitForTimeout(300);
  expect(await drawing(page)).toBe(paused);

  await button(page, "Skip to the end").click();
  await expect(position(page)).toHaveText(/^([\d,]+) of \1$/);
  await expect(page.getByTestId("pruned-count")).toHaveText(/^\d+,\d{3}$/);
  await button(page, "Back to the plan").click();
  await expect(total(page)).toBeVisible();
});

for (const [map, link, start] of [
  ["a small graph", FIGURE_1, 0],
  ["a country", "./", 580],
]) {
  test(`on ${map}, stepping back shows exactly what stepping forward showed`, async ({ page }) => {
    await open(page, link);
    await expect(page.getByTestId("saving")).toBeVisible();
    await page.keyboard.press("ArrowRight");
    await expect(position(page)).toHaveText(/^1 of/);
    await field(page, "Position in the search").fill(String(start));
    await field(page, "Position in the search").blur();
    // The slider can stand between two events.
    await page.keyboard.press("ArrowRight");
    const look = async () => [await restingDrawing(page), await counters(page)];
    const seen = [];
    for (let step = 0; step < 5; step++) {
      seen.push(await look());
      await page.keyboard.press("ArrowRight");
    }
    expect(new Set(seen.map(String)).size).toBe(5);
    for (const forward of seen.reverse()) {
      await button(page, "Step back").click();
      expect(await look()).toEqual(forward);
    }
  });
}

test("a picture is the same whether the slider came to it from before or from after", async ({
  page,
}) => {
  await open(page, "./#map=us&from=Denver&to=Chicago");
  await button(page, "Skip to the end").click();
  const lookAt = async (...places: number[]) => {
    for (const place of places) {
      await field(page, "Position in the search").fill(String(place));
      await drawing(page);
    }
    return restingDrawing(page);
  };
  const fromAfter = await lookAt(935, 925, 915, 905);
  expect(await lookAt(935)).not.toBe(fromAfter);
  expect(await lookAt(0, 905)).toBe(fromAfter);
});

test("the jumps stop at the next expansion and the next prune", async ({ page }) => {
  await open(page, "./");
  await button(page, "Step forward").click();
  for (const count of ["1", "2"]) {
    await button(page, "Next expansion").click();
    await expect(page.getByTestId("expanded-count")).toHaveText(count);
  }
  for (const count of ["1", "2"]) {
    await button(page, "Next prune").click();
    await expect(page.getByTestId("pruned-count")).toHaveText(count);
  }
  await expect(page.locator(".scrubber-ticks path")).toHaveAttribute("d", /^M/);
});

test("the whole map can be watched too, and a change of trip cancels its recording", async ({
  page,
}) => {
  await open(page, "./");
  await field(page, "Search to watch").selectOption("rfa-noh");
  await button(page, "Watch the search").click();
  await expect(position(page)).toContainText("labels so far");
  await button(page, "Back to the plan").click();
  await enter(page, "To", "San Diego");
  await expect(page.locator(".facts")).toContainText(/ 1\d\d\smi/);
  await button(page, "Skip to the end").click();
  await expect(position(page)).toHaveText(/^([\d,]+) of \1$/);
});

test("space plays, and a change to the trip stops and clears the animation", async ({ page }) => {
  await open(page, FIGURE_1);
  await page.keyboard.press("Space");
  await expect(position(page)).toHaveText(/^[1-9] of/);
  await page.goto(FIGURE_1.replace("tank=5", "tank=7"));
  await expect(button(page, "Watch the search")).toBeVisible();
  await expect(position(page)).toBeHidden();
});
