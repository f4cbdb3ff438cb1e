// What the story says: a headline and a plain sentence for each chapter.
import type { Duel, Sketch, Trial, Wave } from "../solver/recordings";
import { format, isOnEngine, map, plan, trip } from "../state";
import { type Chapter, type Replay, shortlist } from "../timeline";
import { AMOUNT, asShown, extrasOf, NOTHING, namedObjective } from "../trip/money";
import { listed } from "../ui/locale";

export type Words = [headline: string, sentence: string];

/** "Gallup, New Mexico" is "Gallup" here. The ids of a graph stay whole. */
const shortName = (name: string) =>
  map.value?.info.kind === "road" ? name.replace(/, \D+$/, "") : name;

/** "at Gallup", or "near Loma" for a station that is named "Near Loma". */
const atPlace = (name: string) => `at ${shortName(name)}`.replace(/^at Near /, "near ");

const endOf = ({ legs }: Trial) => legs[legs.length - 1];

/** An amount that would be written as nothing is "a little". */
const some = (amount: number, written: (amount: number) => string) =>
  written(amount) === written(0) ? "a little" : written(amount);

/** It has to agree with the rounded amounts on the cards. */
function lead(winner: Trial, loser: Trial): string {
  const cheaper = asShown(loser.cost) - asShown(winner.cost);
  const isFuller =
    winner.fuel > loser.fuel && format.volume(winner.fuel) !== format.volume(loser.fuel);
  const fewer = loser.stops - winner.stops;
  return listed([
    cheaper > 0 ? `has paid ${some(cheaper, format.money)} less` : "has paid no more",
    isFuller ? "has more fuel" : "has as much fuel",
    fewer > 0 ? "has stopped less often" : "has stopped no more often",
  ]);
}

/** Each duel of a story gives the reason anew, and goes one step further than the last. */
const VERDICTS = [
  "It can do all that the red one can, so the red one is thrown away.",
  "So it dominates the red one, which is thrown away, or pruned.",
  "It could copy any way that the red one finishes, so throwing that away loses nothing.",
];

export function duelWords({ reason, loser, winner }: Duel, round = 0): Words {
  const place = atPlace(endOf(loser).name);
  if (winner && reason === "dominated") {
    const how = loser.hasTurnedBack ? "The red one has doubled back. " : "";
    return [
      `Two trips meet ${place}`,
      `${how}The violet one ${lead(winner, loser)}. ${VERDICTS[round]}`,
    ];
  }
  if (winner) {
    const missing = loser.fuel - winner.fuel;
    const why =
      missing > 0
        ? `The violet one has ${some(missing, format.volume)} less fuel, but could buy that here and still be no dearer.`
        : "The violet one has stopped more often, but is cheaper even so and has as much fuel.";
    return [`Two trips meet ${place}`, `${why} So the red one is thrown away.`];
  }
  const why =
    reason === "bound"
      ? `It would cost at least ${format.money(loser.least)} in the end, and a complete trip is known that is as good.`
      : reason === "stop-limit"
        ? "It cannot reach the goal in the stops that it has left."
        : "The goal cannot be reached from there.";
  return [`A trip is thrown away ${place}`, why];
}

function endWords({ answer, error, length, tallyAt }: Replay): Words {
  if (!answer) return ["The search gave up", `${error} It found no plan.`];
  if (answer.status !== "optimal")
    return ["No trip reaches the goal", "Every partial trip came to an end, so there is no plan."];
  const { generated, pruned } = tallyAt(length);
  const isSame = Math.abs((plan.value?.objective ?? Infinity) - answer.objective) < NOTHING;
  const tried = pruned
    ? `Of ${format.count(generated)} partial trips, ${format.count(pruned)} could not win, and ${pruned === 1 ? "was" : "were"} thrown away.`
    : `It took ${format.plural(generated, "partial trip")}, and none had to be thrown away.`;
  const extras = extrasOf(trip.value);
  const parts =
    extras && `The blue line: a ${AMOUNT.fuel} of ${format.money(answer.cost)}, plus ${extras}. `;
  const best =
    shortlist.value && isSame && !isOnEngine.value ? " No trip on the whole map costs less." : "";
  return [
    `The cheapest trip: ${namedObjective(answer.objective, trip.value)}`,
    (parts || "It is the blue line. ") + tried + best,
  ];
}

function horizonWords({ least = 0, horizon = 0 }: Partial<Wave> = {}): Words {
  const amount = namedObjective(least, trip.value);
  const sets = `That sets a horizon: no trip that must cost over ${format.money(horizon)} is even begun.`;
  return trip.value.stops === undefined
    ? [
        `The wave reaches the start: ${amount}`,
        `So the best cost is known before any trip is tried. ${sets}`,
      ]
    : [
        `The wave reaches the start: at least ${amount}`,
        `The stop limit can add a little to it. ${sets}`,
      ];
}

export function chapterWords(replay: Replay, sketch: Sketch, chapter: Chapter): Words {
  const { generated, pruned } = replay.tallyAt(chapter.to);
  const stations = format.plural(map.value?.info.stations ?? 0, "station");
  switch (chapter.name) {
    case "stations":
      return [
        "Where should the car stop for fuel?",
        shortlist.value
          ? `Of the map's ${stations}, these ${format.count(shortlist.value)} are the most promising. The search tries ways of stringing them together.`
          : `The search tries ways of stringing the map's ${stations} together.`,
      ];
    case "wave":
      return [
        "First, a wave spreads back from the goal",
        "Each dot is a junction. Its colour is the least that the rest of the trip can cost from there.",
      ];
    case "start":
      return [
        sketch.wave ? "Only the best ways to begin are tried" : "Every way to begin is tried",
        "Each amber line is a partial trip: a drive to a station that the fuel in the tank reaches. There it waits its turn.",
      ];
    case "expand":
      return [
        "The most promising trip drives on",
        `As in A*, that is the least cost so far plus a bound on the rest. It turns violet, buys fuel, and tries each station ${sketch.wave ? "within the horizon" : "in reach"}.`,
      ];
    case "spread":
      if (sketch.wave && !pruned) {
        return [
          "It never takes a wrong turn",
          "The wave has told it what lies ahead, so only the best trip drives on. The amber ones are its closest rivals.",
        ];
      }
      return [
        "Then the next most promising, again and again",
        pruned
          ? "Trips soon meet at a station. One that cannot win is thrown away: its line is cut short by a red cross."
          : "Violet trips have driven on, and amber ones wait. None has been thrown away so far.",
      ];
    case "thicket":
      return [
        "Every red trace was thrown away",
        !sketch.duels.every(({ reason }) => reason === "dominated") || sketch.wave
          ? "Each is a trip that could no longer win. Nothing that would follow from it is ever tried."
          : "Each led to a station that another trip had reached no worse off in money, fuel and stops. Pause, and click one to see.",
      ];
    case "race":
      return [
        "The survivors race for the goal",
        "In the chart, further right is nearer the goal, and lower is cheaper. A line climbs where fuel is dear or the road is long.",
      ];
    case "closing":
      return [
        "It ends when a finished trip is the most promising",
        `A trip that reaches the goal waits its turn too. When that comes, no other can still beat it.${pruned * 2 > generated ? " Most are thrown away before then." : ""}`,
      ];
    case "horizon":
      return horizonWords(sketch.wave);
    case "duel":
      return duelWords(chapter.duel, sketch.duels.indexOf(chapter.duel) % VERDICTS.length);
    case "end":
      return endWords(replay);
  }
}
