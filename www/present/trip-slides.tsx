// The trip, and the two ways to drive it.

import { format, map, outcome, type PageTrip, plan, savings, trip, view } from "../state";
import { objectiveName } from "../trip/money";
import { explain } from "../trip/no-plan";
import { nameOf } from "../trip/place-names";
import { OBSTACLES, usualRoute } from "../trip/wording";
import { Button, Glyph, ProgressBar, useAsync } from "../ui";
import { cheapestDrive, ordinaryDrive } from "./drive";
import { Fact, Meter } from "./parts";

/** "Los Angeles, California" is "Los Angeles" on a slide. Coordinates and ids stay whole. */
const shortName = async (place: string) => {
  const name = await nameOf(place);
  return map.peek()?.info.kind === "road" ? name.replace(/, \D+$/, "") : name;
};

function changeTrip() {
  view.value = "plan";
}

export function TripSlide() {
  const { from, to, via, tank } = trip.value;
  const [start, goal] = useAsync(() => Promise.all([from, to].map(shortName)), [from, to]) ?? [
    "",
    "",
  ];
  const { stations = 0, priceRange } = map.value?.info ?? {};
  const answer = outcome.value?.answer;
  const drive = savings.value?.ordinary ?? plan.value;
  return (
    <>
      <h2>
        {from === to && via.length > 0 ? `A round trip from ${start}` : `${start} to ${goal}`}
      </h2>
      {answer?.status === "infeasible" ? (
        <>
          <p data-testid="no-plan">
            <b>{OBSTACLES[answer.cause]}.</b> {explain(answer)}
          </p>
          <Button variant="primary" onClick={changeTrip}>
            Change the trip
          </Button>
        </>
      ) : (
        <p>Where should you stop for fuel, and how much should you buy?</p>
      )}
      <dl class="story-facts">
        {drive?.km !== undefined && <Fact name="to drive">{format.distance(drive.km)}</Fact>}
        {drive && drive.km === undefined && (
          <Fact name="fuel to get there">{format.volume(drive.burnt)}</Fact>
        )}
        <Fact name="in a full tank">{format.volume(tank)}</Fact>
        <Fact name={stations === 1 ? "station" : "stations"}>{format.count(stations)}</Fact>
        {priceRange && (
          <Fact
            name={
              <>
                <Glyph of="cheap" /> cheapest to <Glyph of="dear" /> dearest
              </>
            }
          >
            {format.barePrice(priceRange[0])}–{format.barePrice(priceRange[1])}
          </Fact>
        )}
      </dl>
    </>
  );
}

export function OrdinarySlide() {
  const drive = ordinaryDrive.value;
  return (
    <>
      <h2>An ordinary driver fills up when the tank runs low</h2>
      <p>They take the {usualRoute()} route, and pay whatever the station there asks.</p>
      {drive ? <Meter drive={drive} tone="ordinary" /> : <ProgressBar label="Driving" />}
    </>
  );
}

/** What the plan is the best under. */
function claimOf(trip: PageTrip): string {
  const limit =
    trip.stops === undefined ? "" : ` with at most ${format.plural(trip.stops, "stop")}`;
  const considered = plan.value?.considered;
  const among = considered ? ` among the ${format.plural(considered, "station")} considered` : "";
  return `No other plan${among}${limit} has a lower ${objectiveName(trip)}.`;
}

export function PlanSlide() {
  const drive = cheapestDrive.value;
  return (
    <>
      <h2>
        {plan.value?.stops.length === 0
          ? "The fuel in the tank is enough"
          : "Fill up where it is cheap, and buy little where it is not"}
      </h2>
      <p>{claimOf(trip.value)}</p>
      {drive && <Meter drive={drive} tone="cheapest" />}
    </>
  );
}
