// The page to keep: all of the lessons on one side of paper.
import "./summary.css";
import { COURSE_TITLE } from "../lessons";
import { usePrintable } from "../paper";
import { PrimerPlot } from "../plot/primer";

const PROOF = [
  "Let A dominate B, and take any way to finish from B.",
  "A copies it: the same roads, buying only what it needs to have as much fuel as B.",
  "So A never has less fuel than B. It never runs dry, and never overfills.",
  "So A never buys more than B at any station. It pays no more, and stops only where B stops.",
  "A began no dearer and with no more stops, so it ends that way. Pruning B loses nothing.",
];

const GLOSSARY = {
  Label: "A partial trip: its station, its cost so far, its fuel and its stops.",
  "Open list": "The labels that wait. The one with the least f is taken next.",
  "f = g + h":
    "The cost so far, plus the heuristic: the fuel still missing, at the cheapest price.",
  Expand:
    "Make a label at each station in reach: fill up if that station is dearer, else buy just enough.",
  Frontier: "The labels expanded at one station. It is not the open list.",
  Prune: "Drop a label for good: it is dominated, or has no stop left.",
  "Priced dominance": "A also dominates B if it could buy the fuel that it lacks and be no dearer.",
};

export function SummarySheet() {
  return (
    <article class="one-page">
      <h2>{COURSE_TITLE}</h2>
      <div class="one-page-columns">
        <div>
          <h3>Definition</h3>
          <p>
            Label A <b>dominates</b> label B at the same station if it passes three tests:
          </p>
          <p class="one-page-tests">
            <span>A.cost ≤ B.cost</span> <span>A.fuel ≥ B.fuel</span> <span>A.stops ≤ B.stops</span>
          </p>
          <PrimerPlot />
          <h3>Why pruning B is safe</h3>
          <ol aria-label="Proof">
            {PROOF.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ol>
        </div>
        <div>
          <h3>When, and by whom</h3>
          <p>
            RF-A* checks a label against its station's frontier twice: when it is made, and when it
            is taken. Refuel's tuned search lets waiting labels prune too, and prices the fuel gap.
          </p>
          <h3>Glossary</h3>
          <dl>
            {Object.entries(GLOSSARY).map(([term, meaning]) => (
              <div key={term}>
                <dt>{term}</dt> <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
          <footer>
            <p>
              RF-A*: Zhao, Nandy, Choset, Rathinam and Ren, “Heuristic Search for Path Finding with
              Refuelling”, IEEE Robotics and Automation Letters, 2025. doi:10.1109/LRA.2025.3540736
            </p>
            <p>
              Fill up or just enough: Khuller, Malekian and Mestre, “To Fill or Not to Fill: The Gas
              Station Problem”, 2011.
            </p>
          </footer>
        </div>
      </div>
    </article>
  );
}

export function SummaryPage() {
  usePrintable(<SummarySheet />);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may have to be scrolled by keyboard.
    <section class="card learn-page" aria-label="One page to keep" tabIndex={0}>
      <SummarySheet />
    </section>
  );
}
