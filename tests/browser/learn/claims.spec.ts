// What the Learn view says about the solver, held against the solver. No browser is needed.
import { expect, test } from "@playwright/test";
import { driving, following, placeOf, roadsOn, roomIn } from "../../../www/learn/cars/copying";
import { randomDrawing } from "../../../www/learn/editor/random";
import { seeded } from "../../../www/solver/inspect/seeded";
import { LESSONS, PARTS, settingOf, solve } from "./parts";

function eventText({ type, label, by, reason }) {
  return [type, `L${label.id}`, by === undefined ? reason : `by L${by}`].filter(Boolean).join(" ");
}

const worldOf = ({ graph, trip }) => ({
  ...graph,
  trip: { reserve: 0, stopCost: 0, distanceCost: 0, ...trip },
});
const startOf = (copy, own) => ({ way: [own.vertex], cars: [copy, own], purchases: [] });

/** What the solver does, under the names that the part claims. */
function factsFor(part) {
  const { rules = [], step, claims } = part;
  const setting = settingOf(part);
  const { planner, search, answer, trace } = solve(setting, rules);
  // A claim under the normal rules compares them with a search that has no heuristic.
  const other = solve(setting, rules.length > 0 ? [] : ["no-heuristic"]);
  search.seek(step);
  const eachLabel = (claimed, read) =>
    Object.fromEntries(
      Object.keys(claimed).map((name) => [name, read(search.label(+name.slice(1)))]),
    );
  const facts = {
    event: () => eventText(trace[step - 1]),
    labels: (claimed) => eachLabel(claimed, (it) => [it.vertex, it.cost, it.fuel, it.stops]),
    f: (claimed) => eachLabel(claimed, (label) => label.f),
    cost: () => answer.cost,
    best: () => solve(setting).answer.cost,
    path: () => answer.path.join(" "),
    made: () => [answer.stats.generated, other.answer.stats.generated],
    loses: () => search.fatalPrune(other.search) === step - 1 && other.answer.cost,
    waiting: () =>
      search
        .openList()
        .labels.map(({ id }) => `L${id}`)
        .sort(),
    dominates(names) {
      const [rival, label] = names.split(" ").map((name) => search.label(+name.slice(1)));
      return search.dominates(rival, label) && names;
    },
    bills() {
      const { label } = trace[step - 1];
      const [rival] = search.frontier(search.label(label.id).vertexIndex);
      const best = planner.plan({ ...setting.trip, from: label.vertex, fuel: label.fuel });
      const { cars } = following(worldOf(setting), startOf(rival, label), best);
      expect(cars[1].cost).toBe(label.cost + best.cost);
      return cars.map(({ cost }) => cost);
    },
    toppedUp() {
      const { label, by } = trace[step - 1];
      const { cost, fuel, price } = search.label(by);
      return cost + (label.fuel - fuel) * price;
    },
  };
  expect(step).toBeLessThanOrEqual(trace.length);
  return Object.fromEntries(Object.entries(claims).map(([name, it]) => [name, facts[name](it)]));
}

const termsIn = (text: string) => text.match(/\bL?\d+\b/g) ?? [];

for (const { title, parts } of LESSONS) {
  test(`the solver does what "${title}" says`, () => {
    for (const part of parts) {
      expect(factsFor(part), part.text).toEqual(part.claims);
      const { graph, trip } = settingOf(part);
      const prices = graph.vertices.map(({ price }) => price);
      const backed = termsIn(JSON.stringify([part.claims, trip, prices]));
      const unbacked = termsIn(`${part.text} ${part.task}`).filter(
        (term) => !backed.includes(term),
      );
      expect(unbacked, `every label and number is claimed in: ${part.text}`).toEqual([]);
    }
  });
}

test("the lessons are no longer than the first ones, and prune within three screens", () => {
  const words = PARTS.flatMap(({ text, task = "" }) => `${text} ${task}`.trim().split(" "));
  // The page to keep is one more screen.
  expect(PARTS.length + 1).toBeLessThanOrEqual(29);
  expect(words.length).toBeLessThanOrEqual(1064);
  expect(PARTS.findIndex(({ claims }) => /^prune .* by/.test(claims.event))).toBeLessThan(3);
});

function* randomSettings(count: number) {
  for (let seed = 0; seed < count; seed++) {
    const { trip, ...graph } = randomDrawing(6 + (seed % 20), seed);
    const stops = seed % 3 === 0 ? undefined : 3 + (seed % 4);
    yield { seed, graph: { version: 1, ...graph }, trip: { ...trip, stops } };
  }
}

test("every random graph has a plan, and a seed always gives the same graph", () => {
  for (const { seed, graph, trip } of randomSettings(200)) {
    const { answer } = solve({ graph, trip: { ...trip, stops: undefined } });
    expect(answer.status, `seed ${seed}`).toBe("optimal");
  }
  expect(randomDrawing(12, 7)).toEqual(randomDrawing(12, 7));
  expect(randomDrawing(12, 7)).not.toEqual(randomDrawing(12, 8));
});

test("the cost test is needed only once waiting labels prune", () => {
  let losses = 0;
  for (const setting of randomSettings(300)) {
    const { cost } = solve(setting).answer;
    expect(solve(setting, ["no-cost-test"]).answer.cost, `seed ${setting.seed}`).toBe(cost);
    expect(solve(setting, ["waiting-prune"]).answer.cost, `seed ${setting.seed}`).toBe(cost);
    losses += Number(solve(setting, ["no-cost-test", "waiting-prune"]).answer.cost !== cost);
  }
  expect(losses).toBeGreaterThan(10);
});

test("however a pruned label drives on, the copy of its dominator is never worse off", () => {
  const random = seeded(1);
  let roads = 0;
  for (const plain of randomSettings(60)) {
    const costs = plain.seed % 2 ? { stopCost: 1.5, distanceCost: 0.25 } : {};
    const setting = { ...plain, trip: { ...plain.trip, ...costs } };
    const [world, { search, trace }] = [worldOf(setting), solve(setting)];
    for (const { label, by } of trace.filter((event) => event.by !== undefined).slice(0, 10)) {
      let drive = startOf(search.label(by), label);
      for (let leg = 0; leg < 8 && roadsOn(world, drive).length > 0; leg++, roads++) {
        const ways = roadsOn(world, drive);
        const { to } = ways[Math.floor(random() * ways.length)];
        drive = driving(world, drive, { buy: Math.round(random() * roomIn(world, drive)), to });
        const [copy, own] = drive.cars;
        const holds = [copy.cost <= own.cost, copy.fuel >= own.fuel, copy.stops <= own.stops];
        const isLegal = own.fuel >= 0 && own.stops <= (setting.trip.stops ?? Infinity);
        if (holds.includes(false) || !isLegal || placeOf(drive) !== to) {
          throw new Error(`seed ${setting.seed}: ${JSON.stringify(drive)}`);
        }
      }
    }
  }
  expect(roads).toBeGreaterThan(1000);
});

for (const base of ["rfa", "tuned"]) {
  test(`${base}: the prune blamed for a lost optimum cut off a label that could reach it`, () => {
    let losses = 0;
    for (const setting of randomSettings(600)) {
      const sound = solve(setting, [], "tuned");
      for (const rule of sound.answer.status === "optimal"
        ? ["no-fuel-test", "no-stops-test"]
        : []) {
        const { planner, search, answer, trace } = solve(setting, [rule], base);
        if (answer.cost === sound.answer.cost) continue;
        losses += 1;
        const { trip, seed } = setting;
        const finishing = ({ vertex, cost, fuel, stops }) =>
          cost +
          (planner.plan({ ...trip, from: vertex, fuel, stops: trip.stops && trip.stops - stops })
            .cost ?? Infinity);
        const event = trace[search.fatalPrune(sound.search)];
        expect(event?.type, `seed ${seed}, ${rule}`).toBe("prune");
        expect(finishing(event.label), `seed ${seed}, ${rule}`).toBe(sound.answer.cost);
      }
    }
    expect(losses).toBeGreaterThan(10);
  });

  test(`${base}: Predict asks before every dominance prune of a newcomer, and never in vain`, () => {
    let prunes = 0;
    for (const setting of randomSettings(60)) {
      const { search, trace } = solve(setting, [], base);
      const checks = search.dominanceChecks();
      const asked = new Set();
      for (let at = 0; at < checks.length; at += 2) {
        search.seek(checks[at]);
        const label = search.label(checks[at + 1]);
        const rivals = search.frontier(label.vertexIndex).filter(({ id }) => id !== label.id);
        expect([label.status, rivals.length > 0], `seed ${setting.seed}`).toEqual([
          "waiting",
          true,
        ]);
        asked.add(`${checks[at]} ${label.id}`);
      }
      // Only the tuned search lets a newcomer prune a label that was waiting.
      const missed = trace.filter(({ by, label }, index) => {
        const counts = by !== undefined && (base === "rfa" || by < label.id);
        prunes += counts ? 1 : 0;
        return counts && !asked.has(`${index} ${label.id}`);
      });
      expect(missed, `seed ${setting.seed}`).toEqual([]);
    }
    expect(prunes).toBeGreaterThan(50);
  });
}
