import {
  ArrowLeft,
  ArrowRight,
  ClipboardCheck,
  FileText,
  FlaskConical,
  Printer,
  Route,
} from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { map } from "../../state";
import { Button, Disclosure, IconButton, Section } from "../../ui";
import { LessonText } from "../lesson-text";
import { COURSE, COURSE_TITLE, LESSONS, type Screen } from "../lessons";
import { LESSON_PREFIX } from "../map-keys";
import { printOut } from "../paper";
import {
  closeLesson,
  openExam,
  openScreen,
  openSummary,
  screen,
  showOwnTrip,
  turnPage,
} from "../state/lesson";
import { SummarySheet } from "../summary/sheet";

interface EntryProps {
  mark: ComponentChildren;
  isCurrent?: boolean;
  onClick(): void;
  children: ComponentChildren;
}

function Entry({ mark, isCurrent, onClick, children }: EntryProps) {
  return (
    <li>
      <button type="button" aria-current={isCurrent ? "step" : undefined} onClick={onClick}>
        <span aria-hidden="true">{mark}</span>
        {children}
      </button>
    </li>
  );
}

export function Contents({ open }: { open: boolean }) {
  const firstParts = COURSE.filter(({ index }) => index === 0);
  return (
    <div class="course">
      <Disclosure title={COURSE_TITLE} open={open}>
        <ol class="lesson-list" aria-label="Lessons">
          {firstParts.map((first, at) => (
            <Entry
              key={first.lesson.id}
              mark={at + 1}
              isCurrent={first.lesson === screen.value?.lesson}
              onClick={() => openScreen(first)}
            >
              {first.lesson.title}
            </Entry>
          ))}
          <Entry mark={<FileText size={15} />} onClick={openSummary}>
            One page to keep
          </Entry>
          <Entry mark={<ClipboardCheck size={15} />} onClick={() => openExam()}>
            Take the exam
          </Entry>
        </ol>
      </Disclosure>
    </div>
  );
}

/** The ways out of the lessons: to the user's own trip, or to all the tools on this graph. */
export function WaysOut() {
  if (!map.value?.source.key.startsWith(LESSON_PREFIX)) return null;
  return (
    <>
      <button type="button" class="learn-edit" onClick={showOwnTrip}>
        Search your own trip
        <Route size={16} aria-hidden="true" />
      </button>
      {screen.value && (
        <button type="button" class="learn-edit" onClick={closeLesson}>
          Explore this graph freely
          <FlaskConical size={16} aria-hidden="true" />
        </button>
      )}
    </>
  );
}

function Heading({ above, children }: { above: string; children: ComponentChildren }) {
  const title = useRef<HTMLHeadingElement>(null);
  // The button that opened it is gone, and would take the focus with it.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) title.current?.focus({ preventScroll: true });
  }, []);
  useLayoutEffect(() => title.current?.closest(".panel-content")?.scrollTo(0, 0), [children]);
  return (
    <h2 ref={title} tabIndex={-1}>
      <span class="hint">{above}</span> {children}
    </h2>
  );
}

function Back({ isFirst = false }) {
  return (
    <IconButton
      icon={ArrowLeft}
      label="Back"
      variant="plain"
      aria-disabled={isFirst}
      onClick={() => turnPage(-1)}
    />
  );
}

export function OpenLesson({ shown }: { shown: Screen }) {
  const { lesson, index } = shown;
  const isLast = index === lesson.parts.length - 1 && shown !== COURSE.at(-1);
  return (
    <Section class="lesson">
      <Heading above={`Lesson ${LESSONS.indexOf(lesson) + 1} of ${LESSONS.length}`}>
        {lesson.title}
      </Heading>
      <LessonText screen={shown} />
      <div class="lesson-controls">
        <Back isFirst={shown === COURSE[0]} />
        <div class="lesson-dots">
          {COURSE.filter((other) => other.lesson === lesson).map((other) => (
            <button
              key={other.index}
              type="button"
              aria-label={`Part ${other.index + 1}`}
              aria-current={other === shown ? "step" : undefined}
              onClick={() => openScreen(other)}
            />
          ))}
        </div>
        <Button variant="primary" icon={ArrowRight} onClick={() => turnPage(1)}>
          {isLast ? "Next lesson" : "Next"}
        </Button>
      </div>
    </Section>
  );
}

export function SummaryPanel() {
  return (
    <Section class="lesson">
      <Heading above="To end with">One page to keep</Heading>
      <p class="lesson-text">That is all of it. Keep this page, and then see what you know.</p>
      <div class="lesson-controls">
        <Back />
        <Button icon={Printer} onClick={() => printOut(<SummarySheet />)}>
          Print
        </Button>
        <Button variant="primary" icon={ArrowRight} onClick={() => openExam()}>
          Take the exam
        </Button>
      </div>
    </Section>
  );
}
