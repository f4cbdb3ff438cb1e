// The pace of a told search, which needs no browser.
import { expect, test } from "@playwright/test";
import { evenlySpaced, fanOut } from "../../www/solver/recordings/strands";
import { chapterAt, evenScript, toldScript } from "../../www/timeline/script";
import { placeTags } from "../../www/watch/tag-places";

/** Two roots, then expansions that each make and prune nine labels, then the solution. */
function recording(expansions: number, duels: number[], wave?: object) {
  const expansion = [1, ...Array(9).fill([0, 2]).flat()];
  return {
    kind: Uint8Array.from([0, 0, ...Array(expansions).fill(expansion).flat(), 3]),
    sketch: {
      duels: duels.map((position) => ({ position })),
      wave,
    },
  };
}

test("every position has a moment that shows it, and time never runs back", () => {
  const told = [
    recording(0, []),
    recording(1, [5]),
    recording(300, [61, 2000, 5000], { horizon: 20 }),
  ];
  for (const script of [evenScript(7), evenScript(5000), ...told.map(toldScript)]) {
    const length = script.positionAt(script.seconds);
    const positions = Array.from({ length: length + 1 }, (_, position) => position);
    const moments = positions.map(script.momentAt);
    expect(moments.map(script.positionAt)).toEqual(positions);
    expect(moments).toEqual(moments.toSorted((a, b) => a - b));
    expect(moments.at(-1)).toBe(script.seconds);
  }
});

test("the play starts slowly, and stands still for the wave, the horizon and each duel", () => {
  const script = toldScript(recording(300, [61, 5000], { horizon: 20 }));
  const halts = script.chapters.filter(({ from, to }) => from === to);
  expect(halts.map(({ name, from }) => `${name} ${from}`)).toEqual([
    "wave 0",
    "horizon 0",
    "duel 61",
    "duel 5000",
    "end 5703",
  ]);
  expect(chapterAt(script, script.momentAt(61)).name).toBe("duel");
  expect(script.momentAt(21)).toBeGreaterThan(12);
  expect(script.seconds).toBeLessThan(60);
});

test("the tags of a duel hide neither road, nor each other, and keep within their room", () => {
  const [station, size] = [[300, 300], { width: 130, height: 40 }];
  const course = (degrees: number) =>
    Array.from({ length: 200 }, (_, at) => {
      const [away, angle] = [2 * (199 - at), (degrees * Math.PI) / 180];
      return [station[0] + away * Math.cos(angle), station[1] + away * Math.sin(angle)];
    });
  const isUnder = ([x, y], [tagX, tagY], times = 0.5) =>
    Math.abs(x - tagX) < times * size.width && Math.abs(y - tagY) < times * size.height;
  for (let degrees = 0; degrees < 360; degrees += 15) {
    const courses = [course(degrees), course(degrees + 70)];
    const tags = placeTags(station, courses, size, [0, 0, 1000, 1000]);
    const hidden = courses.flat().filter((point) => tags.some((tag) => isUnder(point, tag)));
    expect([hidden, isUnder(tags[0], tags[1], 1)], `from ${degrees}°`).toEqual([[], false]);
    const atTheEdge = placeTags(station, courses, size, [0, 0, 320, 1000]);
    expect(atTheEdge.map(([x]) => x + size.width / 2 <= 320)).toEqual([true, true]);
  }
});

test("a strand keeps the ends of its road, even of one that goes nowhere", () => {
  const road = evenlySpaced(Float64Array.of(0, 0, 3, 0, 3, 1), 5);
  expect([...road]).toEqual([0, 0, 1, 0, 2, 0, 3, 0, 3, 1]);
  const strand = [...fanOut(road, 0.1)].map((value) => Number(value.toFixed(9)));
  expect([strand.slice(0, 2), strand.slice(4, 6), strand.slice(-2)]).toEqual([
    [0, 0],
    [1.9, 0.3],
    [3, 1],
  ]);
  expect([...fanOut(evenlySpaced(Float64Array.of(2, 5), 2), 0.1)]).toEqual([2, 5, 2, 5]);
});
