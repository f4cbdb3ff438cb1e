import { DOMParser } from "@xmldom/xmldom";
import { expect, expectAccessible, test } from "../harness";
import { button, enter, expectLink } from "../page-parts";
import {
  expectStep,
  lessonGraph,
  ODD_LINK,
  ODD_NAMES,
  openGraph,
  openPart,
  pane,
  saved,
  sentence,
  solve,
  toggle,
  unfold,
} from "./parts";

const counts = (page) => page.getByTestId("label-counts");

test("a pruned label stands beside its dominator, and is selected in every view", async ({
  page,
}) => {
  await openGraph(page, "three-ways", { step: 12, show: "code,open,tree" });
  await expect(pane(page, "code").locator("[aria-current]")).toHaveText(/fill up/);
  await expect(pane(page, "open").getByRole("row", { name: /^L/ })).toHaveText([
    /^Label/,
    "L6M2422262",
    "L4G4040002",
  ]);

  await pane(page, "graph")
    .getByRole("button", { name: /^L5 at M, pruned/ })
    .click();
  await expect(page.getByTestId("trail-L5").getByRole("listitem")).toHaveText([
    "L0 SFill up: 8 × 2",
    "L1 AFill up: 2 × 4",
    "L5 M",
  ]);
  await expect(page.getByTestId("trail-L2")).toContainText("Cost16Fuel4Stops1");
  await expect(page.locator(".inspector [data-result=passes] b")).toHaveText([
    "16 ≤ 24",
    "4 ≥ 2",
    "1 ≤ 2",
  ]);
  for (const name of ["graph", "plot", "tree"]) {
    await expect(pane(page, name).locator("svg [aria-pressed=true][data-label]")).toHaveAttribute(
      "data-label",
      "5",
    );
  }
  await expect(pane(page, "graph").locator(".drawing .drive.pruned")).toHaveAttribute(
    "data-path",
    "S A M",
  );

  await button(page, "Pruned at step 10").click();
  await expect(pane(page, "code").locator("[aria-current]")).toHaveText(/frontier dominates N/);
  await button(page, "L5 was pruned by L2").click();
  await expect(page.getByRole("heading", { name: "L2 at M" })).toBeVisible();
});

test("a broken rule that loses the optimum shows both plans, and the prune", async ({ page }) => {
  await openGraph(page, "top-up");
  await unfold(page, "Break the rule");
  await toggle(page, /^Fuel test/).uncheck();
  await expect(counts(page)).toHaveText("Fuel test off: 5 labels, normally 6");
  await expect(page.getByTestId("lost-optimum")).toContainText("36 instead of 30");
  await expect(page.getByRole("list", { name: "Found" }).getByRole("listitem")).toHaveText([
    "S6 × 2",
    "M4 × 6",
  ]);
  await expect(page.getByRole("list", { name: "Optimum" }).getByRole("listitem")).toHaveText([
    "S6 × 2",
    "A4 × 3",
    "M1 × 6",
  ]);
  await button(page, "Jump to the prune").click();
  await expect(sentence(page)).toContainText("L4 is pruned by L2");
  await expect(sentence(page)).toContainText("but has less fuel");
  await button(page, "Show both plans").click();
  await expect(page.locator(".drawing .drive.optimum")).toHaveAttribute("data-path", "S A M G");

  await button(page, "Restore the rules").click();
  await toggle(page, /^Stops test/).uncheck();
  await expect(page.getByText("Still the optimum, 30.")).toBeVisible();
  await expect(page.getByTestId("lost-optimum")).toBeHidden();
});

test("a search that explodes stops at its limit and says so", async ({ page }) => {
  await openGraph(page, "ladder");
  await button(page, "Edit the graph").click();
  await enter(page, "Stations", "48");
  await button(page, "Next seed").click();
  await button(page, "Done").click();
  await unfold(page, "Break the rule");
  await toggle(page, /^Heuristic/).uncheck();
  await toggle(page, /^Pruning/).uncheck();
  await expect(page.getByText("stopped at the limit of 250,000 labels")).toBeVisible();
  await expect(counts(page)).toHaveText(/over 250,000 labels, normally [\d,]+$/);
  await button(page, "Skip to the end").click();
  await expect(sentence(page)).toContainText(/L250\d{3}/);
});

test("Predict waits before each check, explains, and keeps the score", async ({ page }) => {
  const { search, trace } = solve(lessonGraph("practice"));
  const checks = search.dominanceChecks();
  await openGraph(page, "practice", { predict: 1 });
  await page.getByLabel("Speed").selectOption("4");
  await button(page, "Play").click();
  let right = 0;
  for (let check = 0; check < checks.length / 2; check++) {
    const [position, id] = checks.subarray(2 * check);
    await expectStep(page, position);
    await expect(sentence(page)).toHaveText(new RegExp(`^L${id} .*Keep it or prune it\\?$`));
    await expect(pane(page, "plot").locator("[data-result=open]")).toHaveCount(3);
    await expect(pane(page, "plot").locator(".shade, .shade-name")).toHaveCount(0);
    await expect(page.getByTestId("rules")).toContainText("Only expanded labels may prune");
    const isPruned = trace[position].type === "prune" && trace[position].label.id === id;
    await button(page, "Keep").click();
    right += isPruned ? 0 : 1;
    await expect(sentence(page)).toContainText(
      isPruned ? `L${id} is pruned by` : `L${id} is kept: L`,
    );
    await expect(page.locator(".learn-quiz strong")).toHaveText(isPruned ? "Not quite" : "Right");
    await expect(page.getByTestId("score")).toHaveText(`Score: ${right} of ${check + 1}`);
    await expect(button(page, "Next check")).toBeFocused();
    await page.keyboard.press("Enter");
  }
  await expectStep(page, trace.length);
  await expect(page.getByText("Score: 7 of 11")).toBeVisible();
});

test("playing stops at each kind of breakpoint", async ({ page }) => {
  await openGraph(page, "three-ways");
  await page.getByLabel("Speed").selectOption("4");
  await unfold(page, "Breakpoints");
  await page.getByRole("button", { name: /^Station B/ }).click();
  await toggle(page, "At station B").check();
  await toggle(page, "On a prune").check();
  await toggle(page, /reaches the goal/).check();
  for (const [step, why] of [
    [5, "at B"],
    [7, "the goal is reached"],
    [10, "a prune"],
    [11, "at B"],
  ]) {
    await button(page, "Play").click();
    await expect(page.getByText(`Breakpoint: ${why}`)).toBeVisible();
    await expectStep(page, step);
  }
});

test("on a country map the list is virtual and the tree is a neighbourhood", async ({ page }) => {
  await page.goto("./#map=us&view=learn&search=rfa&step=200000&show=open,tree");
  await expectStep(page, 200_000);
  const table = page.getByRole("table", { name: "Open list" });
  const rows = table.locator("tr[aria-rowindex]");
  await expect(rows.first()).toHaveAttribute("aria-rowindex", "2");
  const count = await table.getAttribute("aria-rowcount");
  expect(Number(count)).toBeGreaterThan(10_000);
  expect(await rows.count()).toBeLessThan(40);
  await page.locator(".open-list").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(rows.last()).toHaveAttribute("aria-rowindex", count);

  const name = await rows.last().getByRole("button").textContent();
  await rows.last().getByRole("button").click();
  await expect(pane(page, "tree").getByRole("heading")).toContainText(`around ${name}`);
  expect(await pane(page, "tree").locator(".chip").count()).toBeLessThan(30);
  await expect(pane(page, "plot").locator(`[data-label="${name.slice(1)}"]`)).toBeVisible();
  await expect(pane(page, "graph")).toContainText("Simulated prices");
  await expectAccessible(page);
});

test("a large map starts on a shortlist, with the whole map and tuned a click away", async ({
  page,
}) => {
  const note = page.getByTestId("search-note");
  await page.goto("./#map=us&view=learn");
  await expect(note).toContainText("The paper's search, replayed among 100 chosen stations");
  await button(page, "Skip to the end").click();
  await expect(sentence(page)).toContainText(/is the answer: .* all-in/);
  await expectLink(page, "among", "100");
  await button(page, "Tuned search").click();
  await expect(note).toContainText("The tuned search, on the whole map");

  // Before there was a shortlist, a link with a step meant this search.
  await page.goto("./#map=europe&view=learn&step=2");
  await expectStep(page, 2);
  await expect(note).toContainText("The tuned search, on the whole map");
});

test("the open list and the player agree at the end", async ({ page }) => {
  await openGraph(page, "three-ways", { step: 15, show: "open" });
  await expect(pane(page, "open")).toContainText("1 waiting");
  await expect(page.getByTestId("waiting-count")).toHaveText("1");
});

test("any view can be put away, and the first of them says that prices are simulated", async ({
  page,
}) => {
  await page.goto("./#map=us&view=learn&step=1&show=open");
  for (const [name, rest] of [
    ["Graph", ["plot", "open"]],
    ["Frontier", ["open"]],
    ["Open list", ["graph"]],
  ]) {
    await button(page, name).click();
    await expect(page.locator(".pane")).toHaveClass(rest.map((view) => new RegExp(`pane-${view}`)));
    await expect(pane(page, rest[0])).toContainText("Simulated prices");
    await expect(page.getByText("Simulated prices")).toHaveCount(1);
  }
});

test("a crowded station still shows the label under discussion", async ({ page }) => {
  const { trace } = solve(lessonGraph("ladder"), ["no-pruning"]);
  await openGraph(page, "ladder", { rules: "no-pruning", step: trace.length });
  await expect(pane(page, "graph").locator("[data-status=solved]")).toHaveAttribute(
    "data-label",
    String(trace.at(-1).label.id),
  );
});

test("odd names stay text in every view and in the saved picture", async ({ page }) => {
  await page.goto(`./#${ODD_LINK}&view=learn&step=999&show=open,tree`);
  await expect(sentence(page)).toContainText("is the answer");
  for (const name of ODD_NAMES) {
    await page.getByRole("button", { name: `Station ${name},` }).click();
    await expect(pane(page, "plot").getByRole("heading")).toContainText(`Frontier of ${name}`);
    await expectLink(page, "station", name);
  }
  await expect(page.locator("main img")).toHaveCount(0);
  await unfold(page, "For teachers");
  const picture = new DOMParser().parseFromString(
    String(await saved(page, "Save as SVG")),
    "image/svg+xml",
  );
  expect(picture.documentElement.textContent).toContain(ODD_NAMES[0]);
  expect(picture.getElementsByTagName("img")).toHaveLength(0);
});

test("the keyboard reaches a label, and steps the search", async ({ page }) => {
  await openGraph(page, "three-ways", { step: 10 });
  const marker = pane(page, "plot").getByRole("button", { name: /^L2 at M/ });
  await button(page, "Graph").focus();
  for (
    let presses = 0;
    presses < 8 && !(await marker.evaluate((it) => it.matches(":focus")));
    presses++
  ) {
    await page.keyboard.press("Shift+Tab");
  }
  await page.keyboard.press("Space");
  await expectLink(page, "label", "2");
  await page.keyboard.press("ArrowLeft");
  await expectStep(page, 9);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const keys = { rules: "no-fuel-test", show: "code,open,tree" };
    await openGraph(page, "top-up", { ...keys, step: 9, label: 4 });
    for (const title of ["Predict", "Breakpoints", "S to G", "For teachers"])
      await unfold(page, title);
    await expect(page.getByTestId("both-plans")).toBeVisible();
    await expectAccessible(page);
    await openPart(page, "without-each-test", 1);
    await expectAccessible(page);
    await openGraph(page, "three-ways", { predict: 1, step: 12 });
    await button(page, "Prune").click();
    await expectAccessible(page);
    await button(page, "Edit the graph").click();
    await page.getByRole("button", { name: /^Station M/ }).click();
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("on its side, the plot keeps its height and the lesson its button", async ({ page }) => {
    await page.setViewportSize({ width: 844, height: 390 });
    await page.goto("./#view=learn&lesson=three-tests&part=3");
    await expect(button(page, "Next")).toBeInViewport({ ratio: 1 });
    await expect
      .poll(async () => (await page.locator("svg.frontier-plot").boundingBox()).height)
      .toBeGreaterThan(100);
  });

  test("a lesson and each view fit the screen", async ({ page }) => {
    await openGraph(page, "three-ways", { lesson: "three-tests", part: 2, step: 9 });
    await expect(button(page, "Next")).toBeInViewport({ ratio: 1 });
    await button(page, "Next").tap();
    await expect(
      pane(page, "plot").getByRole("button", { name: /^L5 at M, pruned/ }),
    ).toBeInViewport();
    for (const [tab, name] of Object.entries({
      Graph: "graph",
      Code: "code",
      Open: "open",
      Tree: "tree",
    })) {
      await button(page, tab).tap();
      await expect(pane(page, name)).toBeInViewport({ ratio: 1 });
    }
    await expectAccessible(page);
  });
});
