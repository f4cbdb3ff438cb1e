import "./styles/tokens.css";
import "./styles/base.css";
import "./ui";
import { effect, signal } from "@preact/signals";
import { render } from "preact";
import { Frame } from "./app/frame";
import { loadView } from "./app/views";
import { importedMap } from "./import";
import { learnersMap } from "./learn/own-maps";
import { startPainter } from "./map/painter/client";
import { startPrinting } from "./plan/print";
import { startWorker } from "./solver/client";
import { theme, view } from "./state";
import { startLinks } from "./state/link";
import { startPlanning } from "./state/planning";
import { startTimeline } from "./timeline/timeline";
import { messageOf } from "./worker/errors";
// Last, because it overrides the others.
import "./app/phone.css";

const failure = signal<string | undefined>();

function missingFeature(): string | undefined {
  const needed = {
    WebAssembly: "WebAssembly",
    Worker: "Web Workers",
    OffscreenCanvas: "OffscreenCanvas",
  };
  return Object.entries(needed).find(([name]) => !Reflect.get(globalThis, name))?.[1];
}

async function start() {
  const missing = missingFeature();
  if (missing) {
    throw new Error(
      `Refuel needs ${missing}, which this browser lacks or has switched off. ` +
        "Open this address in a current Chrome, Edge, Firefox or Safari.",
    );
  }
  startWorker();
  startPainter();
  startPlanning();
  startTimeline();
  startPrinting();
  effect(() => void loadView(view.value));
  await startLinks(async (key) => (await importedMap(key)) ?? learnersMap(key));
}

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
start().catch((error) => {
  failure.value = messageOf(error);
});
render(<Frame failure={failure} />, document.getElementById("app") ?? document.body);
