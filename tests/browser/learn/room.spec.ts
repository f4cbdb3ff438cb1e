// Whether the lessons can be read from the back of a room.
import type { Page } from "@playwright/test";
import { expect, test } from "../harness";
import { button } from "../page-parts";
import { expectPart, expectStep, openGraph, openPart, PARTS, pane } from "./parts";

/** All in pixels of the screen. */
const measure = (page: Page) =>
  page.evaluate(() => {
    const all = (selector, within = document) => [...within.querySelectorAll(selector)];
    const sizeOf = (text) =>
      Number.parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM?.().a ?? 1);
    const smallestType = (selector) => Math.min(...all(selector).map(sizeOf));
    const outside = (room, parts) =>
      parts.filter((part) => {
        const { left, right, top, bottom, width } = part.getBoundingClientRect();
        const edge = Math.min(room.bottom, innerHeight);
        return (
          width > 0 && (left < room.left || right > room.right || top < room.top || bottom > edge)
        );
      });
    return {
      words: smallestType(".lesson-text"),
      numbers: smallestType(
        ".station > text:not(.role), .price-tag text, .road-fuel text, .chip text, .frontier-plot text, .pseudocode li, .open-list td, .car li",
      ),
      /** What is cut off by its pane or by the window, or has to be scrolled to. */
      cutOff: all(".pane, .learn-page")
        .flatMap((pane) =>
          outside(pane.getBoundingClientRect(), all("text, li, td, button, footer", pane)),
        )
        .map((part) => part.textContent),
      /** The least length of a road that is not under a station. */
      shortestRoad: Math.min(
        ...all(".road .line").map((road) => (road.getTotalLength() - 50) * road.getScreenCTM().a),
      ),
    };
  });

for (const [width, height, inLecture, least] of [
  [1024, 768, false, { words: 16, numbers: 12 }],
  [1366, 768, false, { words: 19, numbers: 13 }],
  [1366, 768, true, { words: 26, numbers: 13 }],
  [1920, 1080, false, { words: 26, numbers: 16 }],
] as const) {
  test(`every part fits ${width}×${height} in large type${inLecture ? ", as a lecture" : ""}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await openPart(page, PARTS[0].id, 1);
    if (inLecture) await button(page, "Present").click();
    for (const part of PARTS) {
      const { text } = part;
      await expectPart(page, part);
      await expect(page.getByRole("button", { name: /^Next( lesson)?$/ })).toBeInViewport({
        ratio: 1,
      });
      await expect(async () => {
        const { words, numbers, cutOff, shortestRoad } = await measure(page);
        expect(words, text).toBeGreaterThanOrEqual(least.words);
        expect(numbers, text).toBeGreaterThanOrEqual(least.numbers);
        expect(cutOff, text).toEqual([]);
        expect(shortestRoad, text).toBeGreaterThan(45);
      }).toPass({ timeout: 10_000 });
      await page.keyboard.press("PageDown");
    }
    await expect(page.getByRole("list", { name: "Proof" })).toBeVisible();
    if (width > 1024) expect((await measure(page)).cutOff).toEqual([]);
  });
}

test.describe("at 1366×768", () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  test("the graph stays legible beside every other view", async ({ page }) => {
    await openGraph(page, "ladder", { step: 20, show: "code,open,tree" });
    await expect(pane(page, "graph").locator(".chip").first()).toBeVisible();
    expect((await measure(page)).numbers).toBeGreaterThanOrEqual(12);
  });

  test("a country's costs fit the plot's axis", async ({ page }) => {
    for (const step of [3, 40, 400]) {
      await page.goto(`./#map=us&view=learn&among=100&step=${step}&hide=graph`);
      await expectStep(page, step);
      await expect(page.locator(".axes text.end").first()).toContainText("$");
      expect((await measure(page)).cutOff).toEqual([]);
    }
  });
});
