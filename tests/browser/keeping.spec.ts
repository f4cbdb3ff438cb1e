// The trip is the user's: nothing replaces it unasked, and Back undoes what was asked.
import { expect, test } from "./harness";
import {
  button,
  chooseMap,
  drag,
  enter,
  expectLink,
  FIGURE_1,
  field,
  linkOf,
  open,
  showView,
  solver,
  total,
} from "./page-parts";

test.use({ reducedMotion: "no-preference" });

test("a typed via point is added once, and its field keeps the focus", async ({ page }) => {
  await open(page, "./");
  await button(page, "Add via").click();
  await page.keyboard.type("Denver");
  await page.keyboard.press("Enter");
  await expect(field(page, "Via 1")).toHaveValue("Denver, Colorado");
  await expect(field(page, "Via 1")).toBeFocused();
  await button(page, "Add via").click();
  await page.keyboard.type("Omaha");
  await field(page, "From").click();
  await expect(field(page, "Via 2")).toHaveValue("Omaha, Nebraska");
  await button(page, "Add via").click();
  await page.keyboard.press("Escape");
  await expect(page.locator(".place-field")).toHaveCount(4);
  expect(linkOf(page).getAll("via")).toEqual(["Denver, Colorado", "Omaha, Nebraska"]);
});

test("Back undoes each change of trip, map or view, and a drag is one", async ({ page }) => {
  await open(page, "./");
  const changes = [
    () => enter(page, "To", "Denver"),
    () => drag(page, page.locator(".pin-start"), 90, -70),
    () => drag(page, field(page, "Tank slider"), 50, 0),
    () => button(page, "Swap").click(),
    () => chooseMap(page, "Figure 1"),
    () => showView(page, "Compare"),
  ];
  const visited = [];
  for (const change of changes) {
    await expect(page.locator(".plan-panel:not(.answer-outdated) .total")).toBeVisible();
    visited.push({ address: page.url(), cost: await total(page).textContent() });
    await change();
    await expect(page).not.toHaveURL(visited.at(-1).address);
  }
  for (const { address, cost } of visited.toReversed()) {
    await page.goBack();
    await expect(page).toHaveURL(address);
    await expect(total(page)).toHaveText(cost);
  }
  await page.goForward();
  await expect(field(page, "To")).toHaveValue("Denver, Colorado");
});

test("leaving a field by a button makes two steps, and a refused entry none", async ({ page }) => {
  await open(page, FIGURE_1);
  await field(page, "Tank").fill("7");
  await button(page, "Swap").click();
  await enter(page, "To", "Atlantis");
  await expect(page.getByRole("alert")).toContainText("Atlantis");
  await page.goBack();
  await expect(field(page, "To")).toHaveValue("F");
  await expect(field(page, "Tank")).toHaveValue("7");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.goBack();
  await expect(field(page, "Tank")).toHaveValue("5");
});

test("each map keeps its own trip, also over a reload", async ({ page }) => {
  await open(page, "./#map=figure-1");
  await enter(page, "To", "E");
  await expectLink(page, "to", "E");
  await chooseMap(page, "Figure 2");
  await enter(page, "Tank", "9");
  await page.reload();
  await chooseMap(page, "Figure 1");
  await expect(field(page, "To")).toHaveValue("E");
  await expect(field(page, "Tank")).toHaveValue("5");
  await chooseMap(page, "Figure 2");
  await expect(field(page, "Tank")).toHaveValue("9");
});

test("a lesson leaves the trip in Plan alone, and is still open in Learn", async ({ page }) => {
  await open(page, "./#map=figure-1");
  await enter(page, "To", "E");
  await button(page, "How dominance pruning works").click();
  await expectLink(page, "map", /^lesson-/);
  const lesson = linkOf(page).get("lesson");
  await page.reload();
  await expect(button(page, "Learn")).toHaveAttribute("aria-current", "page");
  await showView(page, "Plan");
  await expect(field(page, "To")).toHaveValue("E");
  await expect(total(page)).toHaveText("14");
  await showView(page, "Learn");
  await expectLink(page, "lesson", lesson);
  await expectLink(page, "map", /^lesson-/);
  await page.goBack();
  await expect(total(page)).toHaveText("14");
});

test("a lesson's map that arrives late does not follow the user to Plan", async ({ page }) => {
  await open(page, "./#map=us&from=Denver&to=Dallas");
  const busy = (await solver(page)).evaluate(() => {
    for (const end = Date.now() + 2000; Date.now() < end; );
  });
  await showView(page, "Learn");
  await expectLink(page, "lesson", /./);
  await button(page, "Plan").click();
  await busy;
  await expect(total(page)).toContainText("$");
  await expect(field(page, "To")).toHaveValue("Dallas");
});

test("an error is in the user's units, and goes when the value is mended", async ({ page }) => {
  await open(page, "./");
  await enter(page, "Start fuel", "20");
  await expect(page.getByRole("alert")).toContainText(/tank holds \(11\.9\sgal\)/);
  await enter(page, "Tank", "1,000");
  await expectLink(page, "tank", /^3785\.4/);
  await expectLink(page, "fuel", /^75\.7/);
  await expect(page.getByRole("alert")).toHaveCount(0);

  await enter(page, "To", "Qqq");
  await expect(page.getByRole("alert")).toContainText('Unknown town "Qqq"');
  await field(page, "To").fill("Reno");
  await expect(page.getByRole("alert")).toHaveCount(0);
});
