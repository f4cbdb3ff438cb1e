// The presenter's keys and buttons.
import { ChevronLeft, ChevronRight, Maximize, Pause, Play, X } from "lucide-preact";
import { leavePresent } from "../state";
import { timeline } from "../timeline";
import { IconButton } from "../ui";
import { turnChapter } from "../watch";
import {
  autoplay,
  elapsed,
  neighbour,
  SLIDES,
  type Slide,
  show,
  slide,
  slides,
  toggleAutoplay,
} from "./story";

const next = () => show(neighbour(1));
const back = () => show(neighbour(-1));
/** On the search slide the up and down keys turn its chapters. */
const chapterOr = (by: 1 | -1, elsewhere: () => void) => () =>
  slide.peek() === "search" ? turnChapter(by) : elsewhere();

/** A browser may refuse, as in a frame. The story then fills the window. */
export function setFullScreen(wanted: boolean): void {
  if (!document.fullscreenEnabled || wanted === Boolean(document.fullscreenElement)) return;
  (wanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(
    () => {},
  );
}

const toggleFullScreen = () => setFullScreen(!document.fullscreenElement);

const KEYS: Record<string, (() => void) | undefined> = {
  ArrowRight: next,
  PageDown: next,
  " ": next,
  ArrowLeft: back,
  PageUp: back,
  ArrowUp: chapterOr(-1, back),
  ArrowDown: chapterOr(1, next),
  Home: () => show("trip"),
  End: () => show(slides.peek().at(-1)),
  Escape: leavePresent,
  f: toggleFullScreen,
  p: toggleAutoplay,
  r: () => show(slide.peek()),
};

export function onKey(event: KeyboardEvent): void {
  const { key, target, defaultPrevented, ctrlKey, metaKey, altKey } = event;
  if (defaultPrevented || ctrlKey || metaKey || altKey || !(target instanceof Element)) return;
  const isTaken =
    target.closest("dialog") ||
    (target.closest("input") && !/^(Escape|Page)/.test(key)) ||
    (target.closest("button") && key === " ");
  if (isTaken || !KEYS[key]) return;
  event.preventDefault();
  KEYS[key]();
}

function Step({ name }: { name: Slide }) {
  const order = slides.value.indexOf(name) - slides.value.indexOf(slide.value);
  const isTimed = order === 0 && autoplay.value;
  const share =
    order === 0 && name === "search"
      ? timeline.moment.value / (timeline.script.value.seconds || 1)
      : isTimed
        ? elapsed.value / SLIDES[name].stays
        : Number(order <= 0);
  return (
    <button
      type="button"
      class="story-step"
      aria-label={SLIDES[name].title}
      title={SLIDES[name].title}
      aria-current={order === 0 ? "step" : undefined}
      onClick={() => show(name)}
    >
      <span class="story-bar">
        <span style={{ width: `${100 * share}%` }} />
      </span>
    </button>
  );
}

export function RemoteControl() {
  return (
    <nav class="remote-control" aria-label="Slides">
      <IconButton
        icon={ChevronLeft}
        label="Previous slide"
        aria-disabled={!neighbour(-1)}
        onClick={back}
      />
      {slides.value.map((name) => (
        <Step key={name} name={name} />
      ))}
      <IconButton
        icon={ChevronRight}
        label="Next slide"
        aria-disabled={!neighbour(1)}
        onClick={next}
      />
      <IconButton
        icon={autoplay.value ? Pause : Play}
        label={autoplay.value ? "Pause the story" : "Play the story"}
        onClick={toggleAutoplay}
      />
    </nav>
  );
}

export function WindowButtons() {
  return (
    <div class="window-buttons card">
      {document.fullscreenEnabled && (
        <IconButton icon={Maximize} label="Full screen" onClick={toggleFullScreen} />
      )}
      <IconButton icon={X} label="Leave the presentation" onClick={leavePresent} />
    </div>
  );
}
