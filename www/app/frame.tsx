import "./frame.css";
import { type ReadonlySignal, useComputed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { ImportOverlay } from "../import";
import { watchStage } from "../map/camera";
import { Credits, MapButtons, PriceLegend } from "../map/controls";
import { MainMap } from "../map/maps";
import { KeepForOffline } from "../offline/keep";
import { OwnRoadsNote } from "../roads";
import { LinkDialog } from "../shell/share";
import { SheetHandle, sheetShare } from "../shell/sheet-handle";
import { linkKey, map, opening, view } from "../state";
import { TimelineBar } from "../timeline/bar";
import { Button, Callout, ProgressBar, Section } from "../ui";
import { messageOf } from "../worker/errors";
import { Header } from "./header";
import { Notices } from "./notices";
import { viewModule } from "./views";

const embed = linkKey("embed");

/** A view that fails takes nothing else with it. */
function Guard({ children }: { children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary(reportError);
  if (!error) return <>{children}</>;
  return (
    <Section>
      <Callout tone="danger">
        This view failed. {messageOf(error)} Your trip is intact.
        <Button onClick={retry}>Try again</Button>
      </Callout>
    </Section>
  );
}

function Waiting({ failure }: { failure: string | undefined }) {
  return (
    <Section>
      {failure ? (
        <div role="alert">
          <Callout tone="danger">{failure}</Callout>
        </div>
      ) : (
        <>
          <p class="muted">{opening.value ? `Opening ${opening.value}…` : "Loading…"}</p>
          <ProgressBar label="Loading" />
        </>
      )}
    </Section>
  );
}

function Busy() {
  return (
    <div class="busy">
      {map.value && opening.value && <ProgressBar label={`Opening ${opening.value}`} />}
    </div>
  );
}

/** Keeps the trip framed in the stage, and hides the map while a view covers all of it. */
function mountStage(stage: HTMLElement | null) {
  const workspace = stage?.parentElement;
  if (!stage || !workspace) return;
  const mark = () =>
    workspace.toggleAttribute("data-covered", !!stage.querySelector(":scope > .stage-cover"));
  const changes = new MutationObserver(mark);
  changes.observe(stage, { childList: true });
  mark();
  const stopWatching = watchStage(stage);
  return () => {
    changes.disconnect();
    workspace.removeAttribute("data-covered");
    stopWatching?.();
  };
}

/** `failure` says why no map can be shown at all. */
export function Frame({ failure }: { failure: ReadonlySignal<string | undefined> }) {
  const ready = useComputed(() => map.value !== undefined).value;
  const { default: Panel, Stage, Legend, panelWidth } = (ready && viewModule.value) || {};
  const presenting = view.value === "present" && Panel !== undefined;

  const content = (
    <Guard key={view.value}>{Panel ? <Panel /> : <Waiting failure={failure.value} />}</Guard>
  );
  return (
    <div class={`frame view-${view.value}`} style={{ "--panel-width": panelWidth }}>
      {!presenting && embed.value !== "1" && <Header />}
      <main class={presenting ? "workspace presenting" : "workspace"}>
        {!presenting && (
          <section
            class="panel card"
            aria-label="Side panel"
            style={{ "--sheet-share": sheetShare.value }}
          >
            <SheetHandle />
            <div class="panel-content" key={view.value}>
              <OwnRoadsNote />
              {content}
            </div>
          </section>
        )}
        <MainMap />
        {presenting ? (
          content
        ) : (
          <>
            <div class="stage" ref={mountStage}>
              <MapButtons />
              <div class="legend card">
                {Legend && <Legend />}
                <PriceLegend />
              </div>
              <Guard key={view.value}>{Stage && <Stage />}</Guard>
            </div>
            {ready && <TimelineBar />}
          </>
        )}
        <Credits />
        <Busy />
        <Notices>
          <ImportOverlay />
        </Notices>
        <LinkDialog />
        <KeepForOffline />
      </main>
    </div>
  );
}
