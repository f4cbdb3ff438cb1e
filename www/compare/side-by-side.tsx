// Two real searches on one timeline. Each event takes the same time, so less work ends sooner.
import { computed, useSignalEffect } from "@preact/signals";
import { max } from "d3-array";
import { useEffect, useMemo } from "preact/hooks";
import type { Algorithm } from "#wasm";
import { endsLayer, frameTrip, MapCanvas } from "../map";
import { tripBox } from "../map/camera";
import { format, linkKey, map, outcome, trip } from "../state";
import { type Replay, shortlist, timeline, useSearches } from "../timeline";
import { namedObjective } from "../trip/money";
import { Badge, Glyph, Segmented } from "../ui";
import { searchLayer } from "../watch";
import { ABOUT } from "./methods";
import { MethodMark } from "./plots/marks";

type Contender = Algorithm | "unpruned";

const PAIRS = {
  pruning: {
    label: "Pruning off, on",
    methods: ["unpruned", "rfa"],
    story: "Without pruning, every beaten trip is carried on and breeds more of its kind.",
  },
  tuning: {
    label: "Plain, tuned",
    methods: ["rfa", "tuned"],
    story: "Stronger dominance and a sharper heuristic spare labels, the more so on large maps.",
  },
  heuristic: {
    label: "Heuristic off, on",
    methods: ["rfa-noh", "rfa"],
    story: "Without a heuristic the search spreads evenly. With one it leans towards the goal.",
  },
} as const;

/** Above this width for its height, a trip shows larger with one map over the other. */
const WIDE_TRIP = 1.8;

export const pairKey = linkKey("pair");
const pairName = computed(
  () => (["tuning", "heuristic"] as const).find((name) => name === pairKey.value) ?? "pruning",
);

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
      <p class="muted">{PAIRS[pairName.value].story} Press Play to replay both at one pace.</p>
    </>
  );
}

function Ending({ replay: { answer, error, length, sketch } }: { replay: Replay }) {
  if (timeline.position.value < length) return null;
  if (!answer) {
    const way = max(sketch.threads, ({ fate, race }) => (fate === "expanded" ? race[0] : 0)) ?? 0;
    return (
      <Badge tone="warning">
        <span title={error}>Gave up, about {format.count(100 * way)}% of the way</span>
      </Badge>
    );
  }
  if (answer.status !== "optimal") return <Badge tone="warning">No plan</Badge>;
  return <Badge tone="good">Solved: {namedObjective(answer.objective, trip.value)}</Badge>;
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

function Side({ method, index }: { method: Contender; index: number }) {
  const layers = useMemo(() => [searchLayer(() => timeline.replays.value[index]), endsLayer], []);
  const replay: Replay | undefined = timeline.replays.value[index];
  return (
    <section
      class="side card"
      aria-label={`The search of ${method}`}
      data-testid={`side-${method}`}
    >
      <header>
        <h2>
          {method === "unpruned" ? (
            "No pruning"
          ) : (
            <>
              <MethodMark method={method} /> {method}
            </>
          )}
        </h2>
        <span class="hint">
          {method === "unpruned" ? "rfa, keeping every label" : ABOUT[method]}
        </span>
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
  // It opens on the outcome, since two blank maps compare nothing.
  useSignalEffect(() => {
    if (timeline.length.value > 0 && !timeline.playing.peek()) timeline.seek(Infinity);
  });
  const [left = 0, top = 0, right = 0, bottom = 0] = (outcome.value && tripBox()) ?? [];
  const isWide = right - left > WIDE_TRIP * (bottom - top);
  return (
    <div
      class={`stage-cover side-by-side ${isWide ? "stacked" : ""} ${shortlist.value ? "shortlisted" : ""}`}
      key={map.value}
    >
      <Side method={methods[0]} index={0} />
      <Side method={methods[1]} index={1} />
    </div>
  );
}
