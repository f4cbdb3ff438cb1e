// The page's own logic, which needs no browser.
import { expect, test } from "@playwright/test";
import { layOut } from "../../www/geo/layout";
import { readLink, writeLink } from "../../www/state/link-format";
import { replayOf } from "../../www/timeline/replay";
import { marksOf } from "../../www/ui/locale";
import { parseNumber } from "../../www/ui/parse-number";
import { Lane } from "../../www/worker/lane";

test("numbers read as people type them", () => {
  const typed = {
    "1,5": 1.5,
    "0,459": 0.459,
    " 60 000 ": 60000,
    "1.234,5": 1234.5,
    "1,234,567": 1234567,
    ",5": 0.5,
  };
  for (const [text, value] of Object.entries(typed)) expect(parseNumber(text), text).toBe(value);
  for (const text of ["", "1,2,3", "0x10", "Infinity", "5 litres"])
    expect(parseNumber(text), text).toBeNaN();
});

test("one mark before three digits is read as the user's country reads it", () => {
  const readIn = (locale: string) =>
    ["1,000", "1.000", "12,5", "12.5"].map((text) => parseNumber(text, marksOf(locale)));
  expect(readIn("en-US")).toEqual([1000, 1, 12.5, 12.5]);
  expect(readIn("de-DE")).toEqual([1, 1000, 12.5, 12.5]);
  expect(readIn("fr-FR")).toEqual([1, 1, 12.5, 12.5]);
});

test("a link brings back its trip, whatever the names in it", () => {
  const odd = "a&b=c#d%2C +é\n";
  const trip = {
    ...{ from: odd, to: "1.5,-2", via: [odd, odd], avoid: [odd], tank: 1e-7, stops: 0, fuel: 0 },
    ...{ consumption: 6.5, reserve: 1, arriveWith: 2, stopCost: 3, distanceCost: 0.1 },
    prices: Object.fromEntries([
      [odd, 0],
      ["__proto__", 2],
    ]),
  };
  const extras = new Map([["lesson", odd]]);
  const { hash } = new URL(`http://localhost/#${writeLink("europe+fr", trip, extras)}`);
  expect(readLink(hash)).toEqual({ map: "europe+fr", trip, extras });
});

for (const side of [3, 20]) {
  test(`a grid of ${side} by ${side} is laid out with distances that look right`, () => {
    const place = (vertex: number) => [(vertex % side) * 3, Math.floor(vertex / side) * 2];
    const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    const vertices = [...Array(side * side).keys()];
    const pairs = vertices.flatMap((a) => vertices.filter((b) => b > a).map((b) => [a, b]));
    const truth = ([a, b]) => apart(place(a), place(b));
    const edges = pairs.filter((pair) => truth(pair) < 4);
    const laid = layOut(
      vertices.length,
      Uint32Array.from(edges.flat()),
      Float64Array.from(edges, truth),
    );
    const drawn = ([a, b]) => apart(laid.subarray(2 * a), laid.subarray(2 * b));
    const errors = pairs.map((pair) => Math.abs(drawn(pair) / truth(pair) - 1));
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.12);
  });
}

test("vertices that no edge joins are laid out apart", () => {
  const laid = layOut(5, Uint32Array.of(0, 1), Float64Array.of(0));
  const spots = [0, 1, 2, 3, 4].map(
    (vertex) => `${laid[2 * vertex].toFixed(2)} ${laid[2 * vertex + 1].toFixed(2)}`,
  );
  expect(new Set(spots).size).toBe(5);
  expect(laid.every(Number.isFinite)).toBe(true);
});

test("the tally of a million events is the same however its position was reached", () => {
  const events = { length: 1_000_000 };
  const kind = Uint8Array.from(events, (_, at) => (at % 2 ? 1 + (at % 7 > 1) : 0));
  const vertex = Uint32Array.from(events, (_, at) => ((at >> 1) * 7919) % 1000);
  const replay = () => replayOf({ kind, vertex, touched: Uint32Array.of(999) }, () => {});
  const scrubbed = replay();
  for (const position of [1_000_000, 3, 765_433, 0, 500_001, 500_000]) {
    expect(scrubbed.tallyAt(position)).toEqual(replay().tallyAt(position));
    expect(scrubbed.tallyAt(position).generated).toBe(Math.ceil(position / 2));
  }
});

test("of several requests the running one is cancelled, and only the newest is answered", async () => {
  const lane = new Lane();
  const started = [];
  const request = (name: string) =>
    lane.run(async (job) => {
      started.push(name);
      while (name === "slow" && !job.cancelled) await new Promise((resolve) => setTimeout(resolve));
      return name;
    });
  const slow = request("slow");
  await expect.poll(() => started).toEqual(["slow"]);
  expect(await Promise.all([slow, request("overtaken"), request("newest")])).toEqual([
    undefined,
    undefined,
    "newest",
  ]);
  expect(started).toEqual(["slow", "newest"]);
});

test("a request can go at once beside a running one, and the next waits for both", async () => {
  const lane = new Lane(60_000);
  const ends = new Map();
  const request = (name: string, atOnce: boolean) =>
    lane.run(() => new Promise((end) => ends.set(name, () => end(name))), undefined, atOnce);
  const started = () => expect.poll(() => [...ends.keys()]);
  const first = request("first", true);
  await started().toEqual(["first"]);
  const second = request("second", true);
  await started().toEqual(["first", "second"]);
  void request("last", false);
  ends.get("first")();
  expect(await first).toBe("first");
  expect(ends.has("last")).toBe(false);
  ends.get("second")();
  expect(await second).toBe("second");
  await started().toEqual(["first", "second", "last"]);
});
