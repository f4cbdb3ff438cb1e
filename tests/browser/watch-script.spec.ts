// The pace of a told search, which needs no browser.
import { expect, test } from "@playwright/test";
import { evenlySpaced, fanOut } from "../../www/solver/recordings/strands";
import { chapterAt, evenScript, toldScript } from "../../www/timeline/script";

/** Two roots, then expansions that each make and prune nine labels, then the solution. */
function recording(expansions: number, duels: number[], horizons?: number[]) {
  const expansion = [1, ...Array(9).fill([0, 2]).flat()];
  return {
    kind: Uint8Array.from([0, 0, ...Array(expansions).fill(expansion).flat(), 3]),
    sketch: {
      duels: duels.map((position) => ({ position })),
      wave: horizons && { horizons: horizons.map((position) => ({ position })) },
    },
  };
}

test("every position has a moment that shows it, and time never runs back", () => {
  const told = [
    recording(0, []),
    recording(1, [5]),
    recording(300, [61, 2000, 5000], [0, 21, 21, 40]),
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

test("the play starts slowly, and stands still for each duel and each move of the horizon", () => {
  const script = toldScript(recording(300, [61, 5000], [0, 21, 21, 400]));
  const halts = script.chapters.filter(({ from, to }) => from === to);
  expect(halts.map(({ name, from }) => `${name} ${from}`)).toEqual([
    "wave 0",
    "horizon 21",
    "duel 61",
    "horizon 400",
    "duel 5000",
    "end 5703",
  ]);
  expect(halts[1].move).toBe(2);
  expect(chapterAt(script, script.momentAt(61)).name).toBe("duel");
  expect(script.momentAt(21)).toBeGreaterThan(12);
  expect(script.seconds).toBeLessThan(60);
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
