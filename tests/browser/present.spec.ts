import type { Page } from "@playwright/test";
import { serve } from "../../npm/serve.mjs";
import { root } from "../../scripts/lib/system.mjs";
import { expect, expectAccessible, test } from "./harness";
import { ODD_LINK, ODD_NAMES } from "./learn/parts";
import { button, drawing, expectLink, FIGURE_1, open, total } from "./page-parts";

const TITLES = [
  "The trip",
  "The ordinary driver",
  "The search",
  "The plan",
  "The saving",
  "Over many trips",
];

const story = (page: Page) => page.getByRole("region", { name: "Presentation" });
const steps = (page: Page) => page.locator(".story-step");
const figure = (page: Page) => page.getByTestId("figure");
const expectSlide = (page: Page, title: string) =>
  expect(story(page).getByRole("heading", { level: 1 })).toHaveText(title);
const cents = (text: string) => Number(text.replace(/\D/g, ""));

async function press(page: Page, key: string, title: string) {
  await page.keyboard.press(key);
  await expectSlide(page, title);
}

/** Goes through all six slides, and looks at each when it is complete. */
async function walk(page: Page, look: (title: string) => Promise<void>, next = "ArrowRight") {
  await expect(steps(page)).toHaveCount(TITLES.length);
  for (const title of TITLES) {
    await expectSlide(page, title);
    await expect(story(page).getByRole("progressbar")).toHaveCount(0, { timeout: 90_000 });
    await expect(story(page)).not.toContainText("Searching…");
    await look(title);
    await (next === "tap"
      ? button(page, "Next slide").tap({ force: true })
      : page.keyboard.press(next));
  }
}

test("the story tells the current trip with the solver's own numbers", async ({ page }) => {
  await open(page, "./");
  const planned = await total(page).textContent();
  await button(page, "Present").click();

  const allIn = async () => cents(await figure(page).textContent());
  const sums = async (selector: string) =>
    (await page.locator(selector).allInnerTexts()).map(cents);
  const costs = [];
  const checks = {
    "The trip": () => expect(story(page)).toContainText("Los Angeles to Chicago"),
    "The ordinary driver": async () => costs.push(await allIn()),
    async "The search"() {
      await expect(story(page)).toContainText("among 100 chosen stations");
      for (const _ of [1, 2, 3, 4]) await page.keyboard.press("ArrowDown");
      await expect(page.getByTestId("loser")).toBeVisible();
    },
    async "The plan"() {
      await expect(story(page)).toContainText(`A fuel bill of ${planned}, plus $2.00 a stop`);
      costs.push(await allIn());
      expect(costs[1]).toBeGreaterThan(cents(planned));
    },
    async "The saving"() {
      const [stops, road] = await sums(".saving-parts dd");
      const net = cents(await figure(page).textContent());
      expect(await sums(".cost-bar b")).toEqual(costs);
      expect([net, stops + road]).toEqual([costs[0] - costs[1], net]);
    },
    async "Over many trips"() {
      const trips = await page.locator(".spread circle title").allTextContents();
      expect(new Set(trips).size).toBeGreaterThan(55);
    },
  };
  const pictures = new Set();
  await walk(page, async (title) => {
    await checks[title]();
    await expect(story(page).getByText("Simulated prices")).toBeVisible();
    pictures.add(await drawing(page));
  });
  expect(pictures.size).toBe(TITLES.length);

  await page.keyboard.press("Escape");
  await expect(total(page)).toHaveText(planned);
  await expect(button(page, "Present")).toBeFocused();
  await expectLink(page, "slide", null);
});

test("on a graph, keys turn the slides, which are read out and outlast a reload", async ({
  page,
}) => {
  await page.goto(`${FIGURE_1}&view=present`);
  await expect(steps(page)).toHaveCount(TITLES.length);
  await expect(story(page)).not.toContainText("Simulated");
  await press(page, "ArrowLeft", "The trip");
  await page.mouse.click(1000, 120);
  await press(page, "ArrowRight", "The ordinary driver");
  await press(page, "ArrowLeft", "The trip");
  await press(page, "Space", "The ordinary driver");
  await expect(figure(page)).toHaveText("28");
  await press(page, "End", "Over many trips");
  await press(page, "ArrowRight", "Over many trips");
  await press(page, "PageUp", "The saving");
  await press(page, "ArrowLeft", "The plan");
  await expect(page.getByTestId("announcement")).toContainText(
    "with at most 3 stops has a lower fuel bill.",
  );
  await expectLink(page, "slide", "plan");
  await page.reload();
  await expect(figure(page)).toHaveText("18");
  await press(page, "Home", "The trip");
});

test("a trip with no plan says why, and leads to the fix", async ({ page }) => {
  await page.goto(`${FIGURE_1.replace("stops=3", "stops=2")}&view=present&slide=plan`);
  await expect(story(page)).toContainText("The stop limit is too low");
  await press(page, "ArrowRight", "The trip");
  await expectAccessible(page);
  await button(page, "Change the trip").click();
  await page.getByTestId("apply-fix").click();
  await expect(total(page)).toHaveText("18");
});

test("slides that would have nothing to say are left out", async ({ page }) => {
  await page.goto("./#map=figure-1&from=A&to=B&tank=5&fuel=5&view=present&slide=plan");
  await expect(story(page)).toContainText("The fuel in the tank is enough");
  await expect(steps(page)).toHaveCount(2);
  await page.goto("./#map=figure-1&from=A&to=B&tank=5&view=present&slide=saving");
  await expect(story(page)).toContainText("the ordinary driver does as well");
});

test("markup in a name stays text", async ({ page }) => {
  await page.goto(`./#${ODD_LINK}&view=present`);
  await expect(story(page)).toContainText(`${ODD_NAMES[0]} to ${ODD_NAMES.at(-1)}`);
});

test("with motion the search runs, R replays it, and P plays the story to its end", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  // Five frames a second tell the same story, for a twelfth of the drawing.
  await page.addInitScript(() => {
    window.requestAnimationFrame = (draw) => setTimeout(() => draw(performance.now()), 200);
    window.cancelAnimationFrame = (frame) => clearTimeout(frame);
  });
  await page.goto(`${FIGURE_1}&view=present&slide=search`);
  const chapter = page.getByTestId("chapter");
  await expect(chapter).toBeVisible();
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.clock.runFor(45_000);
  await expect(story(page)).toContainText("The cheapest trip: 18");
  await page.keyboard.press("r");
  await page.clock.runFor(500);
  await expect(chapter).toHaveText(/^1\//);
  await page.keyboard.press("p");
  await page.clock.runFor(11_000);
  await expect(chapter).toHaveText(/^3\//);
  await page.clock.runFor(95_000);
  await expectSlide(page, "Over many trips");
  await expect(button(page, "Play the story")).toBeVisible();
});

const SCREENS = {
  "a wall and a projector": [
    [1920, 1080, "dark"],
    [1024, 768, "light"],
  ],
  "a phone, both ways up": [
    [390, 844, "dark"],
    [844, 390, "light"],
  ],
} as const;

for (const [name, screens] of Object.entries(SCREENS)) {
  test.describe(`on ${name}`, () => {
    const hasTouch = screens[0][0] < 1000;
    test.use({ hasTouch, isMobile: hasTouch });

    test("every slide fits its card, and axe finds nothing serious", async ({ page }) => {
      await page.goto("./#map=europe&view=present");
      const overflow = (slide) =>
        Math.max(slide.scrollHeight - slide.clientHeight, slide.scrollWidth - slide.clientWidth);
      async function look(title: string) {
        // A full screen cannot be resized.
        await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
        for (const [width, height, colorScheme] of screens) {
          await page.setViewportSize({ width, height });
          await page.emulateMedia({ colorScheme });
          await expect(page.locator("html")).toHaveCSS("color-scheme", colorScheme);
          const found = await page.locator(".slide").evaluate(overflow);
          expect(found, `${title}, at ${width}`).toBeLessThanOrEqual(1);
          await expectAccessible(page);
        }
      }
      await walk(page, look, hasTouch ? "tap" : "ArrowRight");
    });
  });
}

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit to another view, the whole story runs", async ({ page }) => {
    const host = await serve(`${root}/dist`, { port: 0, base: "/" });
    try {
      await open(page, host.url + FIGURE_1);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    } finally {
      host.close();
    }
    await page.goto("about:blank");
    await page.goto(`${host.url}#map=europe&view=present`);
    await walk(page, () => expect(story(page)).toContainText("Simulated prices"));
    await expect(figure(page)).toContainText("%");
  });
});
