// What lies over the map while a search is watched.
import "./parts.css";
import "./watch.css";
import { useComputed } from "@preact/signals";
import { useRef } from "preact/hooks";
import { tripBox } from "../map/camera";
import { format, map } from "../state";
import { isLargeMap, SearchSelect, shortlist, timeline } from "../timeline";
import { Button } from "../ui";
import { useCamera } from "./camera";
import { Chapters, Key, useWords } from "./caption";
import { DuelCard, LearnButton } from "./duel-card";
import { usePageMark } from "./page-mark";
import { Race } from "./race";
import { askWhy, duelOnShow, pruneToExplain } from "./shot";

/** Says plainly what is on show, and what it is not. */
export function scopeNote(): string {
  const sampled = timeline.replays.value[0]?.sketch.sampled ? ", drawn in part" : "";
  const among = shortlist.value
    ? ` among ${format.plural(shortlist.value, "chosen station")}`
    : isLargeMap.value
      ? " on the whole map"
      : "";
  return `The real search, replayed${among}${sampled}.`;
}

/** The part of the map that the camera keeps the action in. It marks the page while it is there. */
export function Clearing() {
  const clear = useRef<HTMLDivElement>(null);
  const isOpening = useComputed(() => timeline.chapter.value?.start === 0).value;
  const hasOwnSites = shortlist.value !== undefined || !!timeline.replays.value[0]?.sketch.wave;
  usePageMark("watching", hasOwnSites && !(isOpening && shortlist.value) ? "chosen" : "all");
  useCamera(clear);
  return <div ref={clear} class="watch-clearing" />;
}

/** The way to a duel for those who cannot point at a trace. */
function WhyButton() {
  const hasPruned = useComputed(
    () =>
      !timeline.playing.value &&
      !!timeline.replays.value[0]?.tallyAt(timeline.position.value).pruned,
  ).value;
  function ask() {
    const [replay] = timeline.replays.peek();
    void askWhy(replay, pruneToExplain(replay, timeline.position.peek()));
  }
  if (!hasPruned) return null;
  return (
    <Button small onClick={ask} title="Shows a recent prune. Or click any red trace or cross.">
      Why pruned?
    </Button>
  );
}

/** A trip that is not much wider than tall needs the window's whole height. */
function isTall(): boolean {
  const [left = 0, top = 0, right = 0, bottom = 0] = tripBox() ?? [];
  return right - left < 1.5 * (bottom - top);
}

export function WatchStage() {
  const [headline, sentence] = useWords();
  const duel = duelOnShow.value;
  const isSimulated = map.value?.info.source?.kind === "simulated";
  return (
    <div class={`watch ${isTall() ? "tall" : ""} ${duel ? "duelling" : ""}`}>
      <section class="watch-story" aria-label="The search">
        <div class="watch-caption">
          <div aria-live="polite" aria-atomic="true" data-testid="caption">
            <h2>{headline}</h2>
            <p>{sentence}</p>
          </div>
          <Chapters />
          <Key />
        </div>
        <div class="watch-notes">
          {duel && <DuelCard duel={duel} />}
          <p class="hint" data-testid="scope">
            {scopeNote()}
            {isSimulated && " Simulated prices."}
          </p>
          <SearchSelect hideLabel />
          {duel ? <LearnButton duel={duel} /> : <WhyButton />}
        </div>
      </section>
      <Clearing />
      <Race />
    </div>
  );
}
