// A lesson on the whole screen, turned by a presenter's clicker.
import "./lecture.css";
import { computed, effect } from "@preact/signals";
import { ChevronLeft, ChevronRight, Maximize, StepBack, StepForward, X } from "lucide-preact";
import { timeline } from "../timeline";
import { IconButton } from "../ui";
import { LessonText } from "./lesson-text";
import { COURSE, LESSONS, type Screen } from "./lessons";
import { onSummary, screen, turnPage } from "./state/lesson";
import { keys } from "./state/settings";

const TAKES_PAGE_KEYS = "input:not([type=range]), select, dialog, .open-list";
const TAKES_ARROWS = "input, [role=slider], .marker";
const TAKES_SPACE = "button, [role=button]";

const isInLessons = () => !!screen.value || onSummary.value;

export const lecturing = computed(() => keys.lecture.value === "1" && isInLessons());

/** A browser may refuse, as in a frame. The lesson then fills the window. */
function setFullScreen(wanted: boolean) {
  if (!document.fullscreenEnabled || wanted === Boolean(document.fullscreenElement)) return;
  (wanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(
    () => {},
  );
}

const toggleFullScreen = () => setFullScreen(!document.fullscreenElement);

/** The header's Present button. Outside the lessons it is left to tell the trip's story. */
export function present(): boolean {
  if (!isInLessons()) return false;
  keys.lecture.value = "1";
  setFullScreen(true);
  return true;
}

function leave() {
  keys.lecture.value = undefined;
}

function actionFor({ key, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const isIn = (selector: string) => target instanceof Element && !!target.closest(selector);
  const [next, back] = [() => turnPage(1), () => turnPage(-1)];
  if (isIn(TAKES_PAGE_KEYS)) return undefined;
  if (key.startsWith("Page")) return key === "PageDown" ? next : back;
  if (!lecturing.peek() || (key.startsWith("Arrow") && isIn(TAKES_ARROWS))) return undefined;
  if (shiftKey) {
    return { ArrowRight: () => timeline.step(1), ArrowLeft: () => timeline.step(-1) }[key];
  }
  return {
    ArrowRight: next,
    ArrowDown: next,
    " ": isIn(TAKES_SPACE) ? undefined : next,
    ArrowLeft: back,
    ArrowUp: back,
    Escape: leave,
    f: toggleFullScreen,
  }[key];
}

/** Clickers send the page keys or the arrows. Outside a lecture the arrows step the search. */
export function followClicker(): () => void {
  function press(event: KeyboardEvent) {
    const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
    const act = !isTaken && isInLessons() && actionFor(event);
    if (!act) return;
    event.preventDefault();
    act();
  }
  // On the document, so as to come after the controls and before the timeline.
  document.addEventListener("keydown", press);
  const stop = effect(() => (lecturing.value ? () => setFullScreen(false) : undefined));
  return () => {
    document.removeEventListener("keydown", press);
    stop();
  };
}

export function LectureText({ shown }: { shown: Screen }) {
  return (
    <section class="card lecture-text" aria-label="Lesson">
      <LessonText screen={shown} />
    </section>
  );
}

export function LectureBar() {
  const shown = screen.value;
  const number = shown ? COURSE.indexOf(shown) + 1 : COURSE.length + 1;
  return (
    <div class="lecture-bar">
      <h2>
        {shown ? `${LESSONS.indexOf(shown.lesson) + 1}. ${shown.lesson.title}` : "One page to keep"}
      </h2>
      {shown && (
        <>
          <IconButton icon={StepBack} label="Step back" onClick={() => timeline.step(-1)} />
          <IconButton icon={StepForward} label="Step forward" onClick={() => timeline.step(1)} />
        </>
      )}
      <IconButton
        icon={ChevronLeft}
        label="Back"
        disabled={number === 1}
        onClick={() => turnPage(-1)}
      />
      <span class="figures">
        {number} / {COURSE.length + 1}
      </span>
      <IconButton icon={ChevronRight} label="Next" disabled={!shown} onClick={() => turnPage(1)} />
      <IconButton icon={Maximize} label="Full screen (F)" onClick={toggleFullScreen} />
      <IconButton icon={X} label="Leave the lecture (Esc)" onClick={leave} />
    </div>
  );
}
