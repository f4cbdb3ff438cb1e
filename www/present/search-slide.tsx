// The real search, played by the story's clock.
import { computed, useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { isDiagram } from "../map";
import { service } from "../solver/client";
import { format, map, plan } from "../state";
import { type Replay, timeline, useSearches } from "../timeline";
import { Glyph, useAsync } from "../ui";
import { Fact } from "./parts";
import { steadyProgress } from "./story";

const remote = service("story");

/** On many trips the tuned search goes straight to the goal, and a room would see nothing. */
const FEWEST_PRUNES_TO_WATCH = 100;

const needsSpreading = computed(() => {
  const [found, shown] = [plan.value, map.value];
  return !!found && !!shown && !isDiagram(shown) && found.stats.pruned < FEWEST_PRUNES_TO_WATCH;
});

/** Records the search while the earlier slides are on show. */
export function useStorySearch(): void {
  const spreading = useAsync(() => remote.spreadingRules(), []);
  const method = needsSpreading.value ? spreading : "tuned";
  useSearches(method && plan.value ? [method] : []);
}

function noteOn({ answer }: Replay): string {
  if (needsSpreading.value) {
    const limit = answer ? "" : ", stopped at its limit";
    const tries = format.count(plan.value?.stats.generated ?? 0);
    return `This is the real search with its preview of the prices ahead switched off${limit}. With the preview it tries only ${tries}.`;
  }
  const millis = Math.round((answer?.stats.micros ?? 0) / 1000);
  const took = millis < 1 ? "less than a millisecond" : format.plural(millis, "millisecond");
  return `This is the real search, slowed down. It took ${took}.`;
}

function Counts() {
  const { generated = 0, pruned = 0 } =
    timeline.replays.value[0]?.tallyAt(timeline.position.value) ?? {};
  const named = (glyph: "waiting" | "pruned", text: string) => (
    <>
      <Glyph of={glyph} /> {text}
    </>
  );
  return (
    <dl class="story-facts large">
      <Fact name={named("waiting", "partial trips tried")}>{format.count(generated)}</Fact>
      <Fact name={named("pruned", "thrown away")}>{format.count(pruned)}</Fact>
    </dl>
  );
}

export function SearchSlide() {
  useSignalEffect(() => timeline.seek(Math.floor(steadyProgress.value * timeline.length.value)));
  useEffect(() => () => timeline.seek(0), []);
  const [replay] = timeline.replays.value;
  return (
    <>
      <h2>Refuel searches for the best stops</h2>
      <p>
        It extends the most promising trip first, and throws away each one that another is sure to
        beat.
      </p>
      <Counts />
      <p class="story-note">{replay ? noteOn(replay) : "Searching…"}</p>
    </>
  );
}
