import { batch } from "@preact/signals";
import { ArrowRight, GraduationCap } from "lucide-preact";
import { linkKey, view } from "../state";

const lesson = linkKey("lesson");

function openFirstLesson() {
  batch(() => {
    lesson.value = "two-trips-meet";
    view.value = "learn";
  });
}

/** The way from the front page to the idea behind it. */
export function LearnLink() {
  return (
    <button type="button" class="learn-link card" onClick={openFirstLesson}>
      <GraduationCap size={15} aria-hidden="true" />
      How dominance pruning works
      <ArrowRight size={14} aria-hidden="true" />
    </button>
  );
}
