import "./panel/panel.css";
import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { sheetShare } from "../shell/sheet-handle";
import { usePause } from "../timeline";
import { draft, followMap } from "./editor/draft";
import { EditorPanel, EditSection } from "./editor/panel";
import { Inspector } from "./panel/inspector";
import { Lessons } from "./panel/lessons";
import { PausesSection } from "./panel/pauses";
import { RulesSection } from "./panel/rules";
import { TeachersSection } from "./panel/teachers";
import { TripSection } from "./panel/trip";
import { followBookmarks } from "./state/bookmark";
import { followWatchedStation, pauseAtBreakpoint } from "./state/breakpoints";
import { followLesson } from "./state/lesson";
import { followQuestions, pauseForQuestion } from "./state/predict";
import { followLandmarks, followRules, followVerdict } from "./state/search";
import { borrowKeys, warnOfDamage } from "./state/settings";
import { followTimeline } from "./state/snapshot";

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
    borrowKeys(),
    effect(warnOfDamage),
    lowerSheet(),
    followRules(),
    followLandmarks(),
    followVerdict(),
    followQuestions(),
    followTimeline(),
    followBookmarks(),
    followLesson(),
    followWatchedStation(),
    followMap(),
  ];
  return () => {
    for (const stop of stops.reverse()) stop();
  };
}

export default function LearnPanel() {
  useLayoutEffect(start, []);
  usePause(pauseForQuestion);
  usePause(pauseAtBreakpoint);
  if (draft.value) return <EditorPanel />;
  return (
    <>
      <Lessons />
      <Inspector />
      <RulesSection />
      <PausesSection />
      <TripSection />
      <EditSection />
      <TeachersSection />
    </>
  );
}
