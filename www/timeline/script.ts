// How a recorded search is told: its chapters, and which event happens at which second.
import { bisectRight, range } from "d3-array";
import type { Duel, Recording } from "../solver/recordings";
import { EventKind, endOfFirstExpansion } from "../solver/recordings/events";

export type Topic =
  | { name: "stations" | "wave" | "horizon" | "start" | "expand" | (typeof RUNS)[number] | "end" }
  | { name: "duel"; duel: Duel };

/** `start` and `end` are seconds, and `from` and `to` positions. */
export type Chapter = Topic & { start: number; end: number; from: number; to: number };

export interface Script {
  seconds: number;
  /** None if the events simply pass at an even pace. */
  chapters: Chapter[];
  positionAt(moment: number): number;
  /** Where the play stands still at a position, the moment at which it goes on. */
  momentAt(position: number): number;
}

/** What the stretches between the halts are about, in turn. */
const RUNS = ["spread", "thicket", "race", "closing"] as const;
/** Long enough to read each caption. */
const SECONDS = { stations: 4.5, wave: 6, horizon: 5.5, start: 4.5, expand: 5, duel: 8, end: 3 };
const RUN_SECONDS = { all: 21, least: 1.5, most: 5.5, perEvent: 0.5 };
const EVEN_SECONDS = 15;

/** Straight pieces between knots, which are given as two rising lists. */
function paced(moments: number[], positions: number[], chapters: Chapter[]): Script {
  const between = (value: number, from: number[], to: number[]) => {
    const next = bisectRight(from, value);
    if (next >= from.length) return to[to.length - 1];
    const share = (value - from[next - 1]) / (from[next] - from[next - 1]);
    return to[next - 1] + share * (to[next] - to[next - 1]);
  };
  return {
    seconds: moments[moments.length - 1],
    chapters,
    positionAt: (moment) => Math.floor(between(Math.max(0, moment), moments, positions) + 1e-6),
    momentAt: (position) => (position > 0 ? between(position, positions, moments) : 0),
  };
}

/** Short searches end early, so that no event stands still for more than a second. */
export const evenScript = (length: number) =>
  paced([0, Math.min(EVEN_SECONDS, length)], [0, length], []);

/** The first seconds follow one label. Then the pace rises, and halts for what is worth a look. */
export function toldScript(recording: Recording): Script {
  const { kind, sketch } = recording;
  const [moments, positions, chapters] = [[0], [0], [] as Chapter[]];
  const now = () => positions[positions.length - 1];

  function tell(topic: Topic, to: number, seconds: number, gathersPace = false) {
    const [start, from] = [moments[moments.length - 1], now()];
    for (const share of gathersPace ? range(1, 9).map((knot) => knot / 8) : [1]) {
      moments.push(start + share * seconds);
      positions.push(from + (to - from) * share ** 3);
    }
    chapters.push({ ...topic, start, end: start + seconds, from, to });
  }

  const halts = sketch.duels.map((duel) => ({
    at: duel.position,
    topic: { name: "duel", duel } as const,
  }));
  const firstHalt = halts[0]?.at ?? kind.length;
  const opening = sketch.wave ? "wave" : "stations";
  tell({ name: opening }, 0, SECONDS[opening]);
  if (sketch.wave?.horizon) tell({ name: "horizon" }, 0, SECONDS.horizon);
  const firstExpansion = kind.indexOf(EventKind.expand);
  const ends = { start: firstExpansion, expand: endOfFirstExpansion(recording) };
  for (const name of firstExpansion < 0 ? [] : (["start", "expand"] as const)) {
    const to = Math.min(ends[name], firstHalt);
    if (to > now()) tell({ name }, to, SECONDS[name]);
  }

  let runs = 0;
  for (const { at, topic } of [...halts, { at: kind.length, topic: { name: "end" } as const }]) {
    if (at > now()) {
      const { all, least, most, perEvent } = RUN_SECONDS;
      const longest = halts.length > 0 ? Math.min(most, all / (halts.length + 1)) : 2 * most;
      const name = runs > 0 && topic.name === "end" ? "closing" : RUNS[runs % 3];
      tell({ name }, at, Math.min(longest, least + perEvent * (at - now())), runs === 0);
      runs += 1;
    }
    tell(topic, at, SECONDS[topic.name]);
  }
  return paced(moments, positions, chapters);
}

export const chapterAt = ({ chapters }: Script, moment: number): Chapter | undefined =>
  chapters.find(({ end }) => moment <= end + 1e-9) ?? chapters.at(-1);
