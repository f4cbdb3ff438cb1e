// For a teacher: one seed as homework, as a worksheet and as its key.
import { KeyRound, Printer } from "lucide-preact";
import { useState } from "preact/hooks";
import { notifyError } from "../../state";
import { Button, Dialog, NumberField } from "../../ui";
import { Copyable } from "../panel/copyable";
import { printOut } from "../paper";
import { examSeed, freshSeed } from "../state/lesson";
import { remote } from "../state/search";
import { KeySheet, Worksheet } from "./sheets";
import { homeworkLink } from "./state";

/** The most that a link's key can hold. */
const LARGEST_SEED = 999_999_999;

export function SetExamDialog({ onClose }: { onClose(): void }) {
  const [seed, setSeed] = useState(() => examSeed.peek() ?? freshSeed());
  const print = (Sheet: typeof Worksheet) =>
    remote
      .makeExam(seed)
      .then((questions) => printOut(<Sheet seed={seed} questions={questions} />), notifyError);
  return (
    <Dialog title="Set an exam" onClose={onClose}>
      <p class="muted">
        A seed gives everyone the same questions, on screen and on paper. The link is for practice:
        a student can hand in, read the answers and begin again. For marks that count, use the
        worksheet, which does not name its seed.
      </p>
      <NumberField label="Seed" integer max={LARGEST_SEED} value={seed} onChange={setSeed} />
      <Copyable name="Homework link" text={homeworkLink(seed)} />
      <div class="columns">
        <Button icon={Printer} onClick={() => print(Worksheet)}>
          Print the worksheet
        </Button>
        <Button icon={KeyRound} onClick={() => print(KeySheet)}>
          Print the key
        </Button>
      </div>
    </Dialog>
  );
}
