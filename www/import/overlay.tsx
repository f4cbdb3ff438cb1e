// The drop target, the card that follows an import, and the dialogs.
import { FileUp, RadioTower, X } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { map, narrow, view } from "../state";
import { Button, Callout, IconButton, ProgressBar } from "../ui";
import { act, openFiles } from "./act";
import { FEEDS } from "./feeds";
import { dialog, type Status, status } from "./state";

/** Whether files are being dragged over the window. */
function useFileDrop(): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    function listen(
      type: "dragenter" | "dragleave" | "dragover" | "drop",
      run: (files: File[]) => void,
    ) {
      const onDrag = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        run([...event.dataTransfer.files]);
      };
      addEventListener(type, onDrag, { signal: stop.signal });
    }
    listen("dragenter", () => setDepth((before) => before + 1));
    listen("dragleave", () => setDepth((before) => Math.max(0, before - 1)));
    listen("dragover", () => {});
    listen("drop", (files) => {
      setDepth(0);
      if (files.length > 0) openFiles(files);
    });
    return () => stop.abort();
  }, []);
  return depth > 0;
}

function DropTarget() {
  if (!useFileDrop()) return null;
  return (
    <div class="import-drop">
      <div class="card stack">
        <FileUp size={36} aria-hidden="true" />
        <h2>Drop to open</h2>
        <p class="muted">
          Price lists, OpenStreetMap extracts, GraphML, GeoJSON or graph files. They stay on this
          device.
        </p>
      </div>
    </div>
  );
}

function Card({ shown }: { shown: Status }) {
  if (shown.busy) {
    return (
      <div class="import-card import-busy card">
        <p class="figures">{shown.text}…</p>
        <Button small onClick={shown.cancel}>
          Cancel
        </Button>
        <ProgressBar label="Import" value={shown.share} />
      </div>
    );
  }
  const { tone, title, lines, actions, download } = shown;
  const dismiss = () => {
    status.value = undefined;
  };
  return (
    <div class="import-card notice card" role={tone === "danger" ? "alert" : "status"}>
      <Callout tone={tone}>
        <div>
          <strong>{title}</strong>
          {lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
          {download && (
            <p>
              You can also save the list from{" "}
              <a href={download} target="_blank" rel="noreferrer">
                {new URL(download).hostname}
              </a>
              , and drop it here.
            </p>
          )}
        </div>
        {actions.length > 0 && (
          <div class="row">
            {actions.map(({ label, run }) => (
              <Button key={label} small onClick={run}>
                {label}
              </Button>
            ))}
          </div>
        )}
      </Callout>
      <IconButton icon={X} small label="Dismiss" onClick={dismiss} />
    </div>
  );
}

/** Real prices in one click, for as long as Europe has simulated ones. */
function LiveOffer() {
  // On a phone it would cover the trip. The Prices section has the same buttons.
  if (narrow.value || view.value !== "plan" || map.value?.source.key !== "europe") return null;
  return (
    <fieldset class="import-offer card" aria-label="Live prices">
      <RadioTower size={15} aria-hidden="true" />
      Live prices
      {FEEDS.map((feed) => (
        <Button key={feed.part} small onClick={() => act(({ loadFeed }) => loadFeed(feed))}>
          {feed.country}
        </Button>
      ))}
    </fieldset>
  );
}

export function ImportOverlay() {
  return (
    <>
      <div class="import-status" data-testid="import-status">
        {status.value && <Card shown={status.value} />}
      </div>
      {!status.value && <LiveOffer />}
      {dialog.value}
      <DropTarget />
    </>
  );
}
