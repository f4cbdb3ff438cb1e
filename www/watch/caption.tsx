// The words over the picture: what is happening, and what each mark means.
import { useComputed } from "@preact/signals";
import { ChevronLeft, ChevronRight } from "lucide-preact";
import { format } from "../state";
import { timeline } from "../timeline";
import { Glyph, IconButton } from "../ui";
import { follow } from "./camera";
import { asked, shot } from "./shot";
import { dearestAhead, horizonOf } from "./wave";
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
    </li>
  );
}

function Ground() {
  const wave = timeline.replays.value[0]?.sketch.wave;
  const horizon = useComputed(() => {
    const now = shot.value;
    const limit = now?.sketch.wave?.horizons[horizonOf(now.sketch.wave, now)].limit;
    return limit ? format.money(limit) : "none";
  });
  if (!wave) {
    return (
      <li class="watch-prices">
        <Glyph of="cheap" /> cheap <Glyph of="dear" /> dear station
      </li>
    );
  }
  return (
    <>
      <li>
        {format.money(0)} <i class="price-ramp" /> {format.money(dearestAhead(wave))} still ahead
      </li>
      <li>
        horizon <b data-testid="horizon">{horizon}</b>
      </li>
    </>
  );
}

export function Key() {
  return (
    <ul class="watch-key figures" aria-label="Key">
      <Ground />
      {MARKS.map(([of, name]) => (
        <Mark key={of} of={of} name={name} />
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
