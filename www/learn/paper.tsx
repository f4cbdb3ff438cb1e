// Puts a sheet of Learn's own on paper, in place of the page.
import "./paper.css";
import { type ComponentChild, render } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { printing } from "../state/appearance";

const paper = document.body.appendChild(document.createElement("div"));
paper.className = "learn-paper";

function lay(sheet: ComponentChild) {
  render(sheet, paper);
  printing.value = !!sheet;
  document.body.classList.toggle("prints-learn", !!sheet);
}

addEventListener("afterprint", () => lay(null));

export function printOut(sheet: ComponentChild): void {
  lay(sheet);
  print();
}

/** While the component is mounted, the browser's own Print command prints this. */
export function usePrintable(sheet: ComponentChild): void {
  useLayoutEffect(() => {
    const offer = () => paper.hasChildNodes() || lay(sheet);
    addEventListener("beforeprint", offer);
    return () => removeEventListener("beforeprint", offer);
  });
}
