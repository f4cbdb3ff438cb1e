import "./panel/panel.css";
import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { sheetShare } from "../shell/sheet-handle";
import { narrow } from "../state";
import { usePause } from "../timeline";
import { followCars } from "./cars/state";
import { draft, followMap } from "./editor/draft";
import { EditorPanel, EditSection } from "./editor/panel";
import { ExamPanel } from "./exam/panel";
import { followExam, isMarked } from "./exam/state";
import { followClicker, lecturing } from "./lecture";
import { Inspector } from "./panel/inspector";
import { Contents, OpenLesson, SummaryPanel, WaysOut } from "./panel/lessons";
import { PausesSection } from "./panel/pauses";
import { RulesSection } from "./panel/rules";
import { TeachersSection } from "./panel/teachers";
import { TripSection } from "./panel/trip";
import { followBookmarks } from "./state/bookmark";
import { followWatchedStation, pauseAtBreakpoint } from "./state/breakpoints";
import {
  beginCourse,
  examSeed,
  followLesson,
  isTaught,
  onSummary,
  screen,
  showsNoSearch,
} from "./state/lesson";
import { followMoves } from "./state/moves";
import { followQuestions, pauseForQuestion } from "./state/predict";
import { followLandmarks, followRules, followVerdict } from "./state/search";
import { borrowKeys, keys, warnOfDamage } from "./state/settings";
import { followTimeline } from "./state/snapshot";

export { present } from "./lecture";
export { Stage } from "./stage";

export const panelWidth = "clamp(19rem, 25.5vw, 31rem)";

/** On a phone the pictures need more of the window than a map does. */
const SHEET_SHARE = 0.27;

function lowerSheet(): () => void {
  const before = sheetShare.peek();
  sheetShare.value = SHEET_SHARE;
  return () => {
    sheetShare.value = before;
  };
}

function start(): () => void {
  const stops = [
    borrowKeys(beginCourse),
    effect(warnOfDamage),
    lowerSheet(),
    followRules(showsNoSearch),
    followLandmarks(),
    followVerdict(),
    followQuestions(),
    followTimeline(),
    followBookmarks(),
    followLesson(),
    followWatchedStation(),
    followMap(),
    followMoves(),
    followCars(),
    followExam(),
    followClicker(),
  ];
  return () => {
    for (const stop of stops.reverse()) stop();
  };
}

/** The course keeps to the tools that it has explained. */
function CoursePanel() {
  const [shown, seed] = [screen.value, examSeed.value];
  const isSitting = seed !== undefined && !isMarked.value;
  // It folds again at each lesson. A phone has no room for it above the text.
  const contents = <Contents key={shown?.lesson.id ?? `${seed}`} open={false} />;
  return (
    <>
      {!narrow.value && contents}
      {seed !== undefined ? (
        <ExamPanel seed={seed} />
      ) : shown ? (
        <OpenLesson shown={shown} />
      ) : (
        <SummaryPanel />
      )}
      {shown && <Inspector />}
      {shown && isTaught("frontier") && <RulesSection />}
      {narrow.value && contents}
      <WaysOut />
      {!isSitting && <TeachersSection />}
    </>
  );
}

export default function LearnPanel() {
  useLayoutEffect(start, []);
  usePause(pauseForQuestion);
  usePause(pauseAtBreakpoint);
  if (draft.value) return <EditorPanel />;
  if (lecturing.value) return null;
  if (screen.value || onSummary.value || examSeed.value !== undefined) return <CoursePanel />;
  return (
    <>
      <Contents open={keys.step.peek() === undefined} />
      <Inspector />
      <RulesSection />
      <PausesSection />
      <TripSection />
      <EditSection />
      <WaysOut />
      <TeachersSection />
    </>
  );
}
