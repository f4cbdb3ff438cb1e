import "./compare.css";
import "./side-by-side.css";
import "./plots/plots.css";
import { computed } from "@preact/signals";
import { ChartCandlestick } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { linkKey, narrow, view } from "../state";
import { useSearches } from "../timeline";
import { Section, Segmented } from "../ui";
import { usePageMark } from "../watch";
import { series } from "./experiment";
import { ExperimentPanel } from "./experiment-panel";
import { Findings } from "./findings";
import { pairKey, SideBySide } from "./side-by-side";
import { TripPanel } from "./trip-panel";

export const panelWidth = "30rem";

const tabKey = linkKey("compare");
const tab = computed(() => (tabKey.value === "experiments" ? "experiments" : "trip"));

function clearLinkKeys() {
  if (view.peek() === "compare") return;
  tabKey.value = undefined;
  pairKey.value = undefined;
}

export default function ComparePanel() {
  useEffect(() => clearLinkKeys, []);
  return (
    <>
      <Section class="compare-tabs">
        <Segmented
          label="Compare on"
          value={tab.value}
          options={[
            { value: "trip", label: "This trip" },
            { value: "experiments", label: "Experiments" },
          ]}
          onChange={(chosen) => {
            tabKey.value = chosen === "trip" ? undefined : chosen;
          }}
        />
      </Section>
      {tab.value === "trip" ? <TripPanel /> : <ExperimentPanel />}
    </>
  );
}

/** On a phone the plots are in the panel, which then fills the screen. */
function ExperimentStage() {
  useSearches([]);
  usePageMark("experiments", "");
  if (narrow.value) return <div class="stage-cover experiment-stage" />;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
    <section class="stage-cover experiment-stage card" aria-label="Results" tabIndex={0}>
      {series.value.length > 0 ? (
        <Findings />
      ) : (
        <div class="no-findings stack">
          <ChartCandlestick size={40} strokeWidth={1.5} aria-hidden="true" />
          <h2>Check the paper's claims on this computer</h2>
          <p class="muted">
            Every method solves the same random trips. Press Run experiment, and the paper's plots
            of time, states and speed-up grow here as the results come in.
          </p>
        </div>
      )}
    </section>
  );
}

export const Stage = () => (tab.value === "trip" ? <SideBySide /> : <ExperimentStage />);
