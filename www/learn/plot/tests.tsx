import { Check, CircleHelp, Minus, X } from "lucide-preact";
import { isGuessing } from "../narration";
import { type Amounts, type Terms, threeTests } from "../three-tests";

const ICONS = { passes: Check, fails: X, off: Minus, open: CircleHelp };

interface TestsProps {
  rival: Amounts;
  label: Amounts;
  terms: Terms;
}

/** The three tests, ticked off. */
export function Tests({ rival, label, terms }: TestsProps) {
  const tests = threeTests(rival, label, terms);
  const isLong = tests.map(({ sum }) => sum).join("").length > 32;
  return (
    <ul class={`three-tests figures ${isLong ? "long" : ""}`} aria-label="The three tests">
      {tests.map((test) => {
        const result = isGuessing.value ? "open" : test.result;
        const Icon = ICONS[result];
        return (
          <li key={test.name} data-result={result}>
            <Icon size={20} strokeWidth={3} role="img" aria-label={result} />
            <span>
              {test.name}
              {result === "off" && " (not tested)"}
              <b>{result === "open" ? "?" : test.sum}</b>
            </span>
          </li>
        );
      })}
    </ul>
  );
}
