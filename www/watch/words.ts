// What the story says: a headline and a plain sentence for each chapter.
import type { Duel, Sketch, Trial } from "../solver/recordings";
import { format, isOnEngine, map, plan, trip } from "../state";
import { type Chapter, type Replay, shortlist } from "../timeline";
import { AMOUNT, extrasOf, NOTHING, namedObjective } from "../trip/money";

export type Words = [headline: string, sentence: string];

/** "Gallup, New Mexico" is "Gallup" here. The ids of a graph stay whole. */
const shortName = (name: string) =>
  map.value?.info.kind === "road" ? name.replace(/, \D+$/, "") : name;

/** "at Gallup", or "near Loma" for a station that is named "Near Loma". */
const atPlace = (name: string) => `at ${shortName(name)}`.replace(/^at Near /, "near ");

const endOf = ({ legs }: Trial) => legs[legs.length - 1];
const listed = (parts: string[]) => new Intl.ListFormat("en-GB").format(parts);

/** An amount that would be written as nothing is "a little". */
const some = (amount: number, written: (amount: number) => string) =>
  written(amount) === written(0) ? "a little" : written(amount);

function lead(winner: Trial, loser: Trial): string {
  const [cheaper, fuller] = [loser.cost - winner.cost, winner.fuel - loser.fuel];
  const fewer = loser.stops - winner.stops;
  return listed([
    cheaper > 0 ? `has paid ${some(cheaper, format.money)} less` : "has paid the same",
    fuller > 0 ? `has ${some(fuller, format.volume)} more fuel` : "has as much fuel",
    fewer > 0 ? "has stopped less often" : "has stopped no more often",
  ]);
}

export function duelWords({ reason, loser, winner }: Duel): Words {
  const place = atPlace(endOf(loser).name);
  if (winner && reason === "dominated") {
    return [
      `Two trips meet ${place}`,
      `One ${lead(winner, loser)}. It can do all that the other can, so the other is thrown away.`,
    ];
  }
  if (winner) {
    const missing = loser.fuel - winner.fuel;
    const why =
      missing > 0
        ? `One has ${some(missing, format.volume)} less fuel, but could buy that here and still be no dearer.`
        : "One has stopped more often, but is cheaper even so and has as much fuel.";
    return [`Two trips meet ${place}`, `${why} So the other is thrown away.`];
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
    extras && `That is a ${AMOUNT.fuel} of ${format.money(answer.cost)}, plus ${extras}. `;
  const best =
    shortlist.value && isSame && !isOnEngine.value ? " No trip on the whole map costs less." : "";
  return [
    `The cheapest trip: ${namedObjective(answer.objective, trip.value)}`,
    parts + tried + best,
  ];
}

function horizonWords({ wave }: Sketch, move: number): Words {
  const [before, now] = [wave?.horizons[move - 1]?.limit, wave?.horizons[move]?.limit];
  const failed = `No trip gets through for ${before ? format.money(before) : "so little"}.`;
  return [
    now ? `The horizon moves out to ${format.money(now)}` : "The horizon is lifted",
    `${failed} The wave spreads to the marked junctions, and the trips so far look a little further.`,
  ];
}

export function chapterWords(replay: Replay, sketch: Sketch, chapter: Chapter): Words {
  const { generated, pruned } = replay.tallyAt(chapter.to);
  const stations = format.plural(map.value?.info.stations ?? 0, "station");
  const limit = sketch.wave?.horizons[0].limit;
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
        `It works out the least that the rest of the trip can cost from each junction.${limit ? ` Only trips within a horizon of ${format.money(limit)} will be tried.` : ""}`,
      ];
    case "start":
      return [
        "Every way to begin is tried",
        "Each amber line is a partial trip: a drive to a station that the fuel in the tank reaches. There it waits its turn.",
      ];
    case "expand":
      return [
        "The most promising trip drives on",
        `It turns violet, buys fuel, and tries ${sketch.wave ? "the next stations that the wave leaves in the running" : "the stations that a tank reaches from there"}. Each is a new partial trip.`,
      ];
    case "spread":
      return [
        "Then the next most promising, again and again",
        pruned
          ? "Trips soon meet at the same stations. One that cannot win is thrown away, and ends in a red cross."
          : "Violet trips have driven on, and amber ones wait. None has been thrown away so far.",
      ];
    case "thicket":
      return [
        "Every red trace is a dead end",
        !sketch.duels.every(({ reason }) => reason === "dominated") || sketch.wave
          ? "Each is a trip that could no longer win. Nothing that would follow from it is ever tried."
          : "Another trip got to the same station no worse off in money, fuel and stops. Pause, and click a trace to see which.",
      ];
    case "race":
      return [
        "The survivors race for the goal",
        "The chart shows the same trips. Further right is nearer the goal, and lower is cheaper. Par is spending evenly all the way.",
      ];
    case "closing":
      return [
        "The first trip to finish will be the cheapest",
        `The most promising always goes first, so no dearer one can get in ahead. ${generated > 0 && pruned * 2 > generated ? "Most are thrown away on the way." : ""}`,
      ];
    case "horizon":
      return horizonWords(sketch, chapter.move);
    case "duel":
      return duelWords(chapter.duel);
    case "end":
      return endWords(replay);
  }
}
