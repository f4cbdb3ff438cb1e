// What the plan saves on this trip, net of every cost that the user set.
import { format, savings, trip } from "../state";
import { AMOUNT, detourOf, extrasOf, NOTHING, SAVED_BY, savingOf } from "../trip/money";
import { ProgressBar } from "../ui";
import { CostBar, CountUp, Fact } from "./parts";

function verdictOn({ net, percent }: ReturnType<typeof savingOf>): string {
  if (net < -NOTHING) return "Keeping to the stop limit costs more";
  if (net <= NOTHING) return "Here the ordinary driver does as well";
  return `Planning saves ${percent > 0 ? `${percent}%` : "a little"}`;
}

export function SavingSlide() {
  const found = savings.value;
  if (!found) return <ProgressBar label="Comparing" />;
  const amounts = savingOf(found);
  const { net, ordinary, planned, split } = amounts;
  const [most, extras, detour] = [
    Math.max(ordinary, planned),
    extrasOf(trip.value),
    detourOf(found),
  ];
  const isSplit = split && net > NOTHING;
  return (
    <>
      <h2>{verdictOn(amounts)}</h2>
      <CountUp
        money={Math.abs(net)}
        tone={net > NOTHING ? "saved" : "ordinary"}
        caption={`${net < -NOTHING ? "more" : AMOUNT.net}${extras && `, counting ${extras}`}`}
      />
      <CostBar
        name={`Ordinary driver${extras && ", all-in"}`}
        money={ordinary}
        most={most}
        tone="ordinary"
      />
      <CostBar
        name={`With Refuel${extras && ", all-in"}`}
        money={planned}
        most={most}
        tone="cheapest"
      />
      {isSplit ? (
        <dl class="saving-parts">
          <Fact name={SAVED_BY.stops}>{format.money(split.stops)}</Fact>
          {split.road > NOTHING && (
            <Fact name={SAVED_BY.road(found)}>{format.money(split.road)}</Fact>
          )}
        </dl>
      ) : (
        detour && <p class="story-note">This plan: {detour}.</p>
      )}
      <p class="story-note">
        The ordinary driver ignores prices.
        {found.extraKm !== undefined && !trip.value.timeCost && " Driving time is not counted."}
      </p>
    </>
  );
}
