// The words over the picture: what is happening, and what each mark means.
import { useComputed } from "@preact/signals";
import { ChevronLeft, ChevronRight } from "lucide-preact";
import { format } from "../state";
import { timeline } from "../timeline";
import { Glyph, IconButton } from "../ui";
import { follow } from "./camera";
import { asked } from "./shot";
import { dearestAhead } from "./wave";
import { chapterWords, duelWords, type Words } from "./words";

export function useWords(): Words {
  return useComputed((): Words => {
    const [[replay], chapter] = [timeline.replays.value, timeline.chapter.value];
    if (asked.value) return duelWords(asked.value);
    if (replay && chapter) return chapterWords(replay, replay.sketch, chapter);
    return ["Searching…", timeline.progress.value ?? ""];
  }).value;
}

const MARKS = [
  ["waiting", "waiting"],
  ["expanded", "driven on"],
  ["pruned", "thrown away"],
] as const;

/** A mark joins the key when it first appears. */
function Mark({ of, name }: { of: (typeof MARKS)[number][0]; name: string }) {
  const tally = () => timeline.replays.value[0]?.tallyAt(timeline.position.value);
  const count = useComputed(() => format.count(tally()?.[of] ?? 0));
  const isShown = useComputed(() => !!tally()?.[of === "waiting" ? "generated" : of]).value;
  if (!isShown) return null;
  return (
    <li class={`watch-mark ${of}`}>
      <i />
      <Glyph of={of} />
      <b data-testid={`${of}-count`}>{count}</b> {name}
      {of !== "waiting" && <span class="watch-term">({of})</span>}
    </li>
  );
}

/** What the colours under the trips mean. */
function Ground() {
  const wave = timeline.replays.value[0]?.sketch.wave;
  if (wave) {
    return (
      <li>
        {format.money(0)} <i class="price-ramp" /> {format.money(dearestAhead(wave))} still to pay,
        on an empty tank
      </li>
    );
  }
  return (
    <li class="watch-prices">
      <Glyph of="cheap" /> cheap <Glyph of="dear" /> dear station
    </li>
  );
}

export function Key() {
  const isSolved =
    timeline.chapter.value?.name === "end" && !!timeline.replays.value[0]?.sketch.solution;
  return (
    <ul class="watch-key figures" aria-label="Key">
      <Ground />
      {MARKS.map(([of, name]) => (
        <Mark key={of} of={of} name={isSolved && of === "waiting" ? "unused" : name} />
      ))}
    </ul>
  );
}

export function turnChapter(by: 1 | -1): void {
  follow();
  timeline.turn(by);
}

/** Each chapter's last picture is a still that can stand alone. */
export function Chapters() {
  const [{ chapters }, chapter] = [timeline.script.value, timeline.chapter.value];
  if (!chapter) return null;
  return (
    <div class="watch-chapters figures">
      <IconButton
        small
        icon={ChevronLeft}
        label="Previous chapter"
        onClick={() => turnChapter(-1)}
      />
      <span data-testid="chapter">
        {chapters.indexOf(chapter) + 1}/{chapters.length}
      </span>
      <IconButton small icon={ChevronRight} label="Next chapter" onClick={() => turnChapter(1)} />
    </div>
  );
}
