// What the plan saves, once and over many trips.
import type { ComponentChildren } from "preact";
import { format, map, plan, savings } from "../state";
import { extraDistance, NOTHING } from "../trip/wording";
import { NumberField, ProgressBar, Slider } from "../ui";
import { CostBar, CountUp } from "./parts";
import { chosenTrips, MOST_TRIPS, tripCount } from "./story";

const USUAL_COUNTS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];

const setTrips = (count: number | undefined) => {
  if (count) chosenTrips.value = count;
};

export const moreTrips = () => setTrips(USUAL_COUNTS.find((count) => count > tripCount.peek()));
export const fewerTrips = () =>
  setTrips(USUAL_COUNTS.filter((count) => count < tripCount.peek()).at(-1));

/** A trip is paid in whole cents, and so the room's own sums come out as the slide's do. */
const asPaid = (money: number) =>
  map.value?.info.kind === "road" ? Math.round(100 * money) / 100 : money;

interface DifferenceProps {
  trips: number;
  heading(saving: number): string;
  children: ComponentChildren;
}

function Difference({ trips, heading, children }: DifferenceProps) {
  if (!savings.value || !plan.value) return <ProgressBar label="Comparing" />;
  const { saving, ordinary } = savings.value;
  const [usual, planned] = [ordinary, plan.value].map(({ cost }) => asPaid(cost) * trips);
  const most = Math.max(usual, planned);
  return (
    <>
      <h2>{heading(saving)}</h2>
      <CountUp money={Math.abs(usual - planned)} tone={saving > NOTHING ? "saved" : "ordinary"} />
      <CostBar name="Ordinary driver" money={usual} most={most} tone="ordinary" />
      <CostBar name="With Refuel" money={planned} most={most} tone="cheapest" />
      {children}
    </>
  );
}

function verdictOn(saving: number): string {
  if (saving < -NOTHING) return "This trip's settings make fuel cost more";
  if (saving <= NOTHING) return "Here the ordinary driver does as well";
  const percent = Math.round((100 * saving) / (savings.value?.ordinary.cost ?? Infinity));
  return `The same trip for ${percent > 0 ? `${percent}%` : "a little"} less`;
}

export function SavingSlide() {
  const found = savings.value;
  return (
    <Difference trips={1} heading={verdictOn}>
      <p class="story-note">{found && extraDistance(found)}</p>
    </Difference>
  );
}

export function TotalSlide() {
  const count = tripCount.value;
  const over = `Over ${format.plural(count, "trip")}`;
  return (
    <Difference
      trips={count}
      heading={(saving) => `${over}, that ${saving < 0 ? "adds" : "saves"}`}
    >
      <div class="trip-count">
        <Slider
          label="Trips, in steps"
          valueText={format.plural(count, "trip")}
          min={0}
          max={USUAL_COUNTS.length - 1}
          value={USUAL_COUNTS.filter((usual) => usual <= count).length - 1}
          onChange={(step) => setTrips(USUAL_COUNTS[step])}
        />
        <NumberField
          label="Trips"
          hideLabel
          unit="trips"
          integer
          min={1}
          max={MOST_TRIPS}
          value={count}
          onChange={setTrips}
        />
      </div>
    </Difference>
  );
}
