// Where in the course the student is: a part of a lesson, the page to keep, or the exam.
import { batch, computed, effect, untracked } from "@preact/signals";
import { isDiagram } from "../../map";
import { map, notify, notifyError, openMap, returnToOwnTrip, trip, view } from "../../state";
import { BLANK_TRIP } from "../../state/core";
import { COURSE, lessonGraph, type Part, type Screen, screenOf } from "../lessons";
import { LESSON_PREFIX } from "../map-keys";
import { sourceOf } from "../map-sources";
import { goTo } from "./bookmark";
import { dragged } from "./moves";
import { changes, clearKeys, FIRST_VIEWS, keys, wholeNumber } from "./settings";
import { showViews, soleView } from "./views";

/** What a link calls the page to keep. */
const SUMMARY = "one-page";

export const screen = computed(() =>
  screenOf(keys.lesson.value, wholeNumber(keys.part.value) ?? 1),
);
export const onSummary = computed(() => keys.lesson.value === SUMMARY);
export const examSeed = computed(() => wholeNumber(keys.exam.value));

/** The page to keep and the exam need no map, but amounts are written as the map's are. */
const backdrop = () => COURSE[0].part;

const tripOf = ({ graph, prices = {} }: Part) => ({
  ...BLANK_TRIP,
  ...lessonGraph(graph)?.trip,
  prices,
});

const sorted = (value: object) => JSON.stringify(Object.entries(value).sort());
const hasTripOf = (part: Part) => sorted(tripOf(part)) === sorted(trip.value);

const isOnMapOf = ({ graph }: Part) => map.value?.source.key === LESSON_PREFIX + graph;

const isOnPage = () => examSeed.value !== undefined || onSummary.value;

/** Whether the link names a lesson or an exam, and its map has yet to arrive. */
export const isOnTheWay = computed(() => {
  const part = isOnPage() ? backdrop() : screen.value?.part;
  return !!part && !isOnMapOf(part);
});

export const showsNoSearch = computed(() => isOnPage() || isOnTheWay.value);

/** What the student has changed, so that the text of the part no longer holds. */
export const departure = computed(() => {
  const part = screen.value?.part;
  if (!part || isOnTheWay.value) return undefined;
  if (dragged.value) return "label";
  const hasRules = `${changes.chosen.value.toSorted()}` === `${(part.rules ?? []).toSorted()}`;
  return hasRules ? (hasTripOf(part) ? undefined : "trip") : "rules";
});

/** Whether the lessons so far have defined a term. Outside them, every term is taken as known. */
export function isTaught(term: string): boolean {
  const now = screen.value;
  return (
    !now || COURSE.findIndex(({ part }) => part.text.includes(`**${term}`)) <= COURSE.indexOf(now)
  );
}

/** Shows a part's graph and trip, with none of Learn's keys but those that `change` sets. */
function setUp(part: Part, change: () => void) {
  const along = () => {
    clearKeys(["panel", "lecture"]);
    change();
  };
  const key = LESSON_PREFIX + part.graph;
  if (map.peek()?.source.key === key && untracked(() => hasTripOf(part))) batch(along);
  else openMap(sourceOf(key), { trip: tripOf(part), along }).catch(notifyError);
}

export function openScreen({ lesson, part, index }: Screen): void {
  setUp(part, () => {
    keys.lesson.value = lesson.id;
    keys.part.value = String(index + 1);
    changes.set(part.rules ?? []);
    showViews(part.show);
    soleView.value = part.show[0];
    keys.step.value = String(part.step);
    keys.station.value = part.station;
    goTo({ step: part.step, station: part.station });
  });
}

export function openSummary(): void {
  setUp(backdrop(), () => {
    keys.lesson.value = SUMMARY;
  });
}

/** Few enough digits to read out in class. */
export const freshSeed = () => 1000 + Math.floor(Math.random() * 9000);

export function openExam(seed: number = freshSeed()): void {
  setUp(backdrop(), () => {
    keys.lecture.value = undefined;
    keys.exam.value = String(seed);
  });
}

/** One screen on or back. The page to keep follows the last. */
export function turnPage(by: 1 | -1): void {
  const now = screen.peek();
  const to = (now ? COURSE.indexOf(now) : COURSE.length) + by;
  if (COURSE[to]) openScreen(COURSE[to]);
  else if (to === COURSE.length) openSummary();
}

const isInCourse = () => keys.lesson.peek() !== undefined || keys.exam.peek() !== undefined;

/** Stays on the graph, with its rules and its step. */
export function closeLesson(): void {
  batch(() => {
    if (isInCourse()) {
      showViews(FIRST_VIEWS);
      soleView.value = undefined;
    }
    for (const name of [
      "lesson",
      "part",
      "lecture",
      "exam",
      "question",
      "answers",
      "marked",
    ] as const) {
      keys[name].value = undefined;
    }
  });
}

export function showOwnTrip(): void {
  returnToOwnTrip(() => {
    clearKeys(["panel"]);
    soleView.value = undefined;
  }).catch(notifyError);
}

/** A country's search is no place to begin. A small graph was chosen on purpose. */
export function beginCourse(): void {
  const shown = map.peek();
  if (shown && !isDiagram(shown)) keys.lesson.value = COURSE[0].lesson.id;
}

/** A link may name a lesson or an exam and nothing else. Choosing another map ends either. */
export function followLesson(): () => void {
  let known: string | undefined;
  return effect(() => {
    if (view.value !== "learn") return;
    const [named, now, seed] = [keys.lesson.value, screen.value, examSeed.value];
    const number = wholeNumber(keys.part.value) ?? 1;
    const place = `${named} ${number} ${seed}`;
    const isNew = known !== place;
    known = place;
    if (now && isNew) soleView.value = now.part.show[0];
    if (isOnPage()) {
      if (isOnMapOf(backdrop())) return;
      const source = sourceOf(LESSON_PREFIX + backdrop().graph);
      if (isNew) untracked(() => openMap(source, { trip: tripOf(backdrop()) }).catch(notifyError));
      else untracked(closeLesson);
    } else if (named) {
      // A link that names no step, or a part that has moved, gets the part's own picture.
      const hasMoved = now?.lesson.id !== named || now.index + 1 !== number;
      // The map is read first, so that a change of it is always seen.
      if (now && isOnMapOf(now.part) && !hasMoved && (!isNew || keys.step.peek())) return;
      if (!now) notify(`There is no lesson called "${named}".`, "warning");
      untracked(() => (now && isNew ? openScreen(now) : closeLesson()));
    }
  });
}
