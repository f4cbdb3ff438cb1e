// The prices of the map on show, in the Plan panel.
import { Dices, FileText, FolderOpen, RadioTower, RefreshCw } from "lucide-preact";
import { format, map } from "../state";
import { Badge, Button, Callout, Section } from "../ui";
import { act, chooseFiles } from "./act";
import { FEEDS } from "./feeds";
import { FuelSelect } from "./fuel-select";
import { MarkedStations } from "./marked-stations";
import { isFile } from "./recipe";
import { type Account, account, recipe } from "./state";
import { origin } from "./words";

function RealPrices({ told: { report } }: { told: Account }) {
  return (
    <>
      {report.lists.map((list) => (
        <p key={list.file} class="hint import-text">
          {format.plural(list.used, "station")} from {origin(list)}
        </p>
      ))}
      <div class="import-fuel">
        <FuelSelect report={report} onChange={(fuel) => act(({ change }) => change({ fuel }))} />
        <Button icon={FileText} onClick={() => act(({ showReport }) => showReport())}>
          Report
        </Button>
      </div>
    </>
  );
}

function NoStations() {
  return (
    <Callout tone="warning">
      This map has no fuel stations.
      <Button small icon={Dices} onClick={() => act(({ change }) => change({ simulated: true }))}>
        Add simulated stations
      </Button>
    </Callout>
  );
}

export function PricesSection() {
  const [info, shown, told] = [map.value?.info, recipe.value, account.value];
  if (info?.kind !== "road" || !shown) return null;
  const isReal = info.source?.kind === "real";
  const hasFeeds = shown.map === "europe";
  const badge = <Badge tone={isReal ? "good" : "warning"}>{isReal ? "Real" : "Simulated"}</Badge>;
  return (
    <Section title="Prices" aside={info.stations > 0 && badge}>
      {told && <RealPrices told={told} />}
      {info.stations === 0 && <NoStations />}
      {info.stations > 0 && !isReal && (
        <p class="hint">
          {isFile(shown.map) && !shown.simulated ? "These prices" : "These stations and prices"} are
          made up. {hasFeeds ? "Load today's real ones, or" : "For real ones,"} open a price list.
        </p>
      )}
      <MarkedStations />
      <div class="row">
        {hasFeeds &&
          FEEDS.map((feed) => (
            <Button
              key={feed.part}
              small
              icon={shown.lists.includes(feed.part) ? RefreshCw : RadioTower}
              aria-label={`Load live prices for ${feed.country}`}
              onClick={() => act(({ loadFeed }) => loadFeed(feed))}
            >
              {feed.country}
            </Button>
          ))}
        <Button small icon={FolderOpen} onClick={chooseFiles}>
          Open a price list
        </Button>
      </div>
    </Section>
  );
}
