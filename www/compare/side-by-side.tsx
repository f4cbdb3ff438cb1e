// Two real searches on one timeline. Each event takes the same time, so less work ends sooner.
import { computed } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { Algorithm } from "#wasm";
import { drawStops, endsLayer, frameTrip, MapCanvas } from "../map";
import { tripBox } from "../map/camera";
import { format, linkKey, map, outcome } from "../state";
import { type Replay, timeline, useSearches } from "../timeline";
import { Badge, Glyph, Segmented } from "../ui";
import { searchLayer } from "../watch";
import { ABOUT } from "./methods";
import { MethodMark } from "./plots/marks";

const PAIRS = {
  tuning: {
    label: "Plain against tuned",
    methods: ["rfa", "tuned"],
    story: "Stronger dominance and a sharper heuristic spare labels, the more so on large maps.",
  },
  heuristic: {
    label: "Without and with heuristic",
    methods: ["rfa-noh", "rfa"],
    story: "Without a heuristic the search spreads evenly. With one it leans towards the goal.",
  },
} as const;

/** Above this width for its height, a trip shows larger with one map over the other. */
const WIDE_TRIP = 1.8;

export const pairKey = linkKey("pair");
const pairName = computed(() => (pairKey.value === "heuristic" ? "heuristic" : "tuning"));

export function PairPicker() {
  return (
    <>
      <Segmented
        label="Searches"
        value={pairName.value}
        options={Object.entries(PAIRS).map(([value, { label }]) => ({ value, label }))}
        onChange={(name) => {
          pairKey.value = name;
        }}
      />
      <p class="muted">{PAIRS[pairName.value].story} Press Play: both run at the same pace.</p>
    </>
  );
}

function Ending({ replay: { answer, error, length } }: { replay: Replay }) {
  if (timeline.position.value < length) return null;
  if (!answer)
    return (
      <Badge tone="warning">
        <span title={error}>Gave up: too many labels</span>
      </Badge>
    );
  if (answer.status !== "optimal") return <Badge tone="warning">No plan</Badge>;
  return <Badge tone="good">Solved: {format.money(answer.objective)}</Badge>;
}

function Counts({ replay }: { replay: Replay | undefined }) {
  const {
    generated = 0,
    expanded = 0,
    pruned = 0,
  } = replay?.tallyAt(timeline.position.value) ?? {};
  const counts = [
    ["waiting", "generated", generated],
    ["expanded", "expanded", expanded],
    ["pruned", "pruned", pruned],
  ] as const;
  return (
    <p class="counts figures">
      {counts.map(([glyph, name, count]) => (
        <span key={name}>
          <Glyph of={glyph} /> <b data-testid={name}>{format.count(count)}</b>{" "}
          <span class="count-name">{name}</span>
        </span>
      ))}
    </p>
  );
}

function Side({ method, index }: { method: Algorithm; index: number }) {
  const layers = useMemo(
    () => [searchLayer(() => timeline.replays.value[index], drawStops), endsLayer],
    [],
  );
  const replay: Replay | undefined = timeline.replays.value[index];
  return (
    <section
      class="side card"
      aria-label={`The search of ${method}`}
      data-testid={`side-${method}`}
    >
      <header>
        <h2>
          <MethodMark method={method} /> {method}
        </h2>
        <span class="hint">{ABOUT[method]}</span>
        {replay && <Ending replay={replay} />}
        <Counts replay={replay} />
      </header>
      <div class="side-map">
        <MapCanvas layers={layers} />
      </div>
    </section>
  );
}

export function SideBySide() {
  const { methods } = PAIRS[pairName.value];
  useSearches(methods);
  useEffect(() => frameTrip(), [outcome.value]);
  const [left = 0, top = 0, right = 0, bottom = 0] = (outcome.value && tripBox()) ?? [];
  const isWide = right - left > WIDE_TRIP * (bottom - top);
  return (
    <div class={`stage-cover side-by-side ${isWide ? "stacked" : ""}`} key={map.value}>
      <Side method={methods[0]} index={0} />
      <Side method={methods[1]} index={1} />
    </div>
  );
}
