// The two cars, and dragging a label, a price or the tank.
import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, test } from "../harness";
import { button, centreOf, expectLink, field } from "../page-parts";
import { expectStep, lessonText, openGraph, openPart, pane, sentence } from "./parts";

test.use({ reducedMotion: "no-preference" });

const car = (page: Page, name: string) => page.getByTestId(`car-${name}`);
const marker = (page: Page, id: number) => pane(page, "plot").locator(`[data-label="${id}"]`);

/** It does not let go, since the page must follow while the pointer is down. */
async function hold(page: Page, what: Locator, right: number, down: number) {
  const { x, y } = await centreOf(what);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
}

test("a dominated label cannot beat its copy, and a fuller one can", async ({ page }) => {
  await openPart(page, "why-it-is-safe", 1);
  await field(page, "Fuel to buy").fill("6");
  await expect(car(page, "L5").getByRole("listitem").last()).toHaveText("M buy 6 at 530");
  await expect(car(page, "L2").getByRole("listitem").last()).toHaveText("M buy 4 at 520");
  await button(page, "Drive to N").click();
  await page.getByRole("button", { name: /^Station P/ }).click();
  await button(page, "Buy 3, drive to G").click();
  await expect(pane(page, "cars").getByRole("status")).toHaveText(
    "L5 does not win: it pays 78, and L2 pays 60.",
  );
  await expect(pane(page, "cars").locator("[data-result=passes]")).toHaveCount(3);
  await expectAccessible(page);
  await button(page, "Try again").click();
  await expect(car(page, "L5")).toContainText("Paid 24");

  await button(page, "Next").click();
  await expect(pane(page, "cars").getByRole("status")).toContainText("it pays 60, and L2 pays 42");
  await button(page, "Next").click();
  await button(page, "Buy 1, drive to G").click();
  await expect(pane(page, "cars").getByRole("status")).toHaveText(
    "L4 wins: it pays 30, and L2 pays 36.",
  );
});

test("a dragged label is judged as it moves, and so is one under a dragged shade", async ({
  page,
}) => {
  await openPart(page, "three-tests", 3);
  await hold(page, marker(page, 5).locator(".body"), 220, 0);
  await expect(sentence(page)).toContainText(
    /^What if\? L5 is kept: L2 has less fuel \(4\s<\s[5-8]\)/,
  );
  await expect(pane(page, "graph").locator('[data-label="5"]')).toHaveAttribute(
    "data-status",
    "waiting",
  );
  await page.mouse.up();
  await button(page, "Put it back").click();
  await expect(sentence(page)).toContainText(/^L5 is pruned by L2/);

  await marker(page, 2).focus();
  for (const key of ["ArrowUp", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(sentence(page)).toContainText(/pruned by L2, .*\(17\s≤\s24\), has as much fuel/);
  await page.keyboard.press("ArrowLeft");
  await expect(sentence(page)).toContainText("L5 is kept");
  await page.keyboard.press("Escape");
  await expect(sentence(page)).toContainText(/^L5 is pruned by L2/);
  await expectStep(page, 10);
});

test("a dragged price or tank runs the search again, and stays with the same label", async ({
  page,
}) => {
  await openPart(page, "three-tests", 4);
  await hold(page, field(page, "Price at B"), 0, -130);
  await expect(sentence(page)).toContainText(/^L\d is pruned by L2, .*has more fuel \(4\s≥\s0\)/);
  await expect(page.locator(".drawing .drive.pruned")).toHaveAttribute("data-path", "S B M");
  await page.mouse.up();
  await expectLink(page, "price", /^B=[6-9]$/);
  await expect(lessonText(page)).toContainText("You have changed the trip");

  await openPart(page, "where-labels-come-from", 2);
  await field(page, "Size of the tank").fill("7");
  await expect(sentence(page)).toContainText("L2 reaches B with cost 19, fuel 0");
  await field(page, "Price at B").focus();
  for (const _ of [4, 5, 6]) await page.keyboard.press("ArrowUp");
  await expect(sentence(page)).toContainText("L1 fills up at A, as B is dearer");
});

test("labels that tie lie on one point, and share a name tag", async ({ page }) => {
  await openGraph(page, "ladder", { rules: "no-pruning", step: 53, station: "D" });
  await expect(
    pane(page, "plot")
      .locator(".name", { hasText: /,|more/ })
      .first(),
  ).toBeVisible();
  const places = await pane(page, "plot")
    .locator(".marker")
    .evaluateAll((markers) =>
      markers.map((it) => [
        it.firstChild.textContent.match(/cost.*fuel \d+/)[0],
        it.getAttribute("transform"),
      ]),
    );
  expect(new Set(places.map(String)).size).toBe(new Set(places.map(([amounts]) => amounts)).size);
});
