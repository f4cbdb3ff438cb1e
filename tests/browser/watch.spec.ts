import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness";
import { button, expectLink, field, linkOf, open, PHONE } from "./page-parts";
import { pixelsOf, restingDrawing, routePixels } from "./watch-parts";

const caption = (page: Page) => page.getByTestId("caption");
const mainMap = (page: Page) => page.locator(".main-map");

async function firstChapter(page: Page, link: string) {
  await open(page, link);
  await button(page, "Watch the search").click();
  await expect(page.getByTestId("chapter")).toBeVisible();
  await field(page, "Position in the search").fill("0");
}

/** Looks at the last picture of every chapter after the first. */
async function eachChapter(page: Page, look: (words: string) => Promise<void>) {
  const count = Number((await page.getByTestId("chapter").innerText()).split("/")[1]);
  for (let chapter = 2; chapter <= count; chapter++) {
    await button(page, "Next chapter").click();
    await expect(page.getByTestId("chapter")).toHaveText(`${chapter}/${count}`);
    await look(await caption(page).innerText());
  }
}

/** The rivals on show must pass the paper's three tests. */
async function expectDominance(page: Page) {
  const numbers = async (id: string) =>
    (await page.getByTestId(id).locator("dd").allInnerTexts()).map((text) =>
      Number(text.replace(/[^\d.]/g, "")),
    );
  await expect(page.getByTestId("winner")).toBeVisible();
  const [[paid, fuel, stops], lost] = [await numbers("winner"), await numbers("loser")];
  expect([paid <= lost[0], fuel >= lost[1], stops <= lost[2]]).toEqual([true, true, true]);
}

for (const [name, link, device] of [
  ["the first trip", "./", {}],
  [
    "Berlin to Madrid on a phone",
    "./#map=europe&from=Berlin&to=Madrid",
    { ...PHONE, colorScheme: "dark" },
  ],
]) {
  test.describe(name, () => {
    test.use(device);

    test("the story has three true duels, and draws the optimum last", async ({ page }) => {
      await firstChapter(page, link);
      await expect(page.getByTestId("scope")).toContainText(/among 100 chosen stations.*Simulated/);
      let duels = 0;
      await eachChapter(page, async (words) => {
        if (!words.startsWith("Two trips meet")) return;
        await expectDominance(page);
        if (++duels > 1) return;
        await expectAccessible(page);
        expect(await routePixels(mainMap(page))).toBe(0);
      });
      expect(duels).toBe(3);
      await expect(caption(page)).toContainText("No trip on the whole map costs less.");
      await expect.poll(() => routePixels(mainMap(page))).toBeGreaterThan(500);
      expect((await pixelsOf(mainMap(page), "--label-pruned")).length).toBeGreaterThan(100);
    });
  });
}

test("a click on a cross shows who beat it, and leads to that step in Learn", async ({ page }) => {
  await open(page, "./#map=us&from=Denver&to=Chicago");
  await button(page, "Skip to the end").click();
  await expect(caption(page)).toContainText("The cheapest trip");
  await restingDrawing(page);
  const crosses = await pixelsOf(mainMap(page), "--label-pruned");
  await button(page, "Why pruned?").click();
  await expectDominance(page);
  const offered = await caption(page).innerText();
  expect(offered).not.toContain("doubled back");
  const endInRace = async (token: string) =>
    (await pixelsOf(page.locator(".watch"), token)).sort(([a], [b]) => a - b).at(-1);
  const [kept, lost] = [await endInRace("--label-expanded"), await endInRace("--label-pruned")];
  // Both end at one station, the kept one no higher, give or take the size of the cross.
  expect(Math.abs(kept[0] - lost[0])).toBeLessThan(8);
  expect(kept[1]).toBeGreaterThan(lost[1] - 8);
  await page.mouse.click(...crosses[crosses.length >> 1]);
  await expect(caption(page)).not.toHaveText(offered, { useInnerText: true });
  await expect(caption(page)).toContainText("Two trips meet");
  await expectDominance(page);

  const paid = await page.getByTestId("loser").locator("dd").first().innerText();
  await button(page, "Open in Learn").click();
  await expectLink(page, "view", "learn");
  const step = Number(linkOf(page).get("step")).toLocaleString("en");
  await expect(page.getByTestId("timeline-position")).toContainText(`${step} of`);
  await expect(page.getByTestId("sentence")).toContainText(/pruned/);
  await expect(page.getByTestId("sentence")).toContainText(paid.slice(1));
});

test("a link that names a search means the whole map, where tuned shows its wave and horizon", async ({
  page,
}) => {
  await firstChapter(page, "./#algorithm=tuned");
  await expect(page.getByTestId("scope")).toContainText("on the whole map");
  await expect(caption(page)).toContainText("a wave spreads back from the goal");
  const before = await restingDrawing(page);
  await field(page, "Position in the search").fill("60");
  await expect(page.getByTestId("timeline-position")).toHaveText(/^0 of/);
  expect(await restingDrawing(page)).not.toBe(before);

  await button(page, "Next chapter").click();
  await expect(caption(page)).toContainText(/reaches the start: \S+ all-in.*horizon/);
  const least = (await caption(page).innerText()).match(/\S+ all-in/)[0];
  await button(page, "Skip to the end").click();
  await expect(caption(page)).toContainText(`The cheapest trip: ${least}`);

  await field(page, "Search to watch").selectOption("rfa 100");
  await expect(caption(page)).toContainText("Where should the car stop");
  await expectLink(page, "algorithm", null);
});
