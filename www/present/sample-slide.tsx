// The spread of savings over many different trips.
import { extent, median, quantile } from "d3-array";
import { scaleLinear } from "d3-scale";
import { format, isOnEngine, map, savings } from "../state";
import { AMOUNT, NOTHING } from "../trip/money";
import { ProgressBar } from "../ui";
import { Figure } from "./parts";
import { SAMPLE_SIZE, sample, sampleIsDone } from "./sample";

const PLOT = { width: 400, height: 120, columns: 28 };

const percentOf = (net: number, ordinary: number) => (ordinary > 0 ? (100 * net) / ordinary : 0);
const percent = (value = 0) => `${format.count(value)}%`;

/** A dot for each trip, stacked by its saving. */
function Spread({ own }: { own: number }) {
  const trips = sample.value.map((trip) => ({
    ...trip,
    saved: percentOf(trip.net, trip.ordinary),
  }));
  const [low = 0, high = 0] = extent([0, 1, own, ...trips.map(({ saved }) => saved)]);
  const { width, height, columns } = PLOT;
  const step = width / columns;
  const x = scaleLinear([low, high], [step, width - step]).nice(4);
  const stacks = new Map<number, number>();
  const dots = trips.map((trip) => {
    const column = Math.round(x(trip.saved) / step);
    stacks.set(column, (stacks.get(column) ?? 0) + 1);
    return { trip, column, level: (stacks.get(column) ?? 1) - 1 };
  });
  const rise = Math.min(step, (height - 30) / Math.max(...stacks.values()));
  return (
    <svg
      class="spread"
      viewBox={`0 0 ${width} ${height + 24}`}
      role="img"
      aria-label="A dot for each trip, by its saving"
    >
      <line x2={width} y1={height} y2={height} />
      {x.ticks(4).map((tick) => (
        <text key={tick} x={x(tick)} y={height + 19}>
          {tick}%
        </text>
      ))}
      <g class="this-trip">
        <line x1={x(own)} x2={x(own)} y1={18} y2={height} />
        <text x={Math.max(28, Math.min(width - 28, x(own)))} y={12}>
          this trip
        </text>
      </g>
      {dots.map(({ trip, column, level }) => (
        <circle
          key={`${column} ${level}`}
          class={trip.net < -NOTHING ? "loss" : undefined}
          cx={column * step}
          cy={height - step / 2 - level * rise}
          r={step / 2 - 1}
        >
          <title>{`${trip.from} to ${trip.to}: ${format.money(trip.net)}`}</title>
        </circle>
      ))}
    </svg>
  );
}

export function SampleSlide() {
  const [trips, found] = [sample.value, savings.value];
  if (!sampleIsDone.value || !found) {
    return (
      <>
        <h2>Was this trip just lucky?</h2>
        <ProgressBar label="Solving other trips" />
        <p class="story-note figures">
          Solving other trips: {trips.length} of {SAMPLE_SIZE}
        </p>
      </>
    );
  }
  if (trips.length === 0) return <h2>No other trip was found that needs fuel and has a plan</h2>;
  const saved = trips.map(({ net, ordinary }) => percentOf(net, ordinary));
  const middle = percent(median(saved));
  const ends = (map.value?.towns.names.length ?? 0) > 1 ? "large towns" : "places";
  return (
    <>
      <h2>On {format.plural(trips.length, "random trip")} with this vehicle</h2>
      <Figure final={middle} now={middle} tone="saved" caption={`median ${AMOUNT.net}`} />
      <Spread own={percentOf(found.net, found.ordinary.objective)} />
      <p class="story-note">
        Each dot is a trip between two {ends}
        {isOnEngine.value && ", on the built-in roads"}. The middle half save{" "}
        {percent(quantile(saved, 0.25))} to {percent(quantile(saved, 0.75))}.
      </p>
    </>
  );
}
