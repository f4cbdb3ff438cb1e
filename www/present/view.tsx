import "./present.css";
import "./saving-slides.css";
import "./search-slide.css";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { frameLine, frameTrip, useMapLayer } from "../map";
import { announce, map, outcome, savings } from "../state";
import { priceSource } from "../trip/wording";
import { Badge } from "../ui";
import { usePageMark } from "../watch";
import { LAYERS } from "./layers";
import { onKey, RemoteControl, setFullScreen, WindowButtons } from "./remote-control";
import { sampleBox, sampleIsDone, useSample } from "./sample";
import { SampleSlide } from "./sample-slide";
import { SavingSlide } from "./saving-slide";
import { SearchSlide, SearchStage, useStorySearch } from "./search-slide";
import { SLIDES, slide, slides, startStory } from "./story";
import { OrdinarySlide, PlanSlide, TripSlide } from "./trip-slides";

const CONTENT = {
  trip: TripSlide,
  ordinary: OrdinarySlide,
  search: SearchSlide,
  plan: PlanSlide,
  saving: SavingSlide,
  total: SampleSlide,
};

/** Slides that are only passed through are not read out. */
const READ_DELAY_MILLIS = 300;

/** After the presenter has pointed at the map, the arrows must still turn slides and not pan. */
function keepKeys() {
  if (document.activeElement?.closest(".map"))
    document.querySelector<HTMLElement>(".story")?.focus();
}

function takeOverTheWindow() {
  // Only a click or a key may ask for the full screen, and a link is neither.
  const wasFullScreen = Boolean(document.fullscreenElement);
  if (navigator.userActivation?.isActive) setFullScreen(true);
  addEventListener("keydown", onKey);
  addEventListener("pointerup", keepKeys);
  return () => {
    removeEventListener("keydown", onKey);
    removeEventListener("pointerup", keepKeys);
    setFullScreen(wasFullScreen);
    requestAnimationFrame(() => {
      document.querySelector<HTMLElement>('.header [aria-label="Present"]')?.focus();
      frameTrip();
    });
  };
}

/** The map frames the trip within `.stage`, which is the part that the text leaves free. */
function MapArea() {
  const area = useRef<HTMLDivElement>(null);
  const shown = slide.value;
  const sampled = shown === "total" ? sampleBox.value : undefined;
  useEffect(() => {
    // The search has a camera of its own.
    if (shown === "search" || !area.current) return;
    const observer = new ResizeObserver(() => (sampled ? frameLine(sampled) : frameTrip()));
    observer.observe(area.current);
    return () => observer.disconnect();
  }, [outcome.value === undefined, shown === "search", sampled]);
  return (
    <div ref={area} class="stage">
      {shown === "search" && <SearchStage />}
    </div>
  );
}

/** Tells a screen reader the slide's words, and its figure as it will be when it has counted up. */
function readOut(words: HTMLElement | null) {
  const parts = words?.querySelectorAll(":scope > :is(h2, p:not(.big-figure)), .final-figure");
  announce([...(parts ?? [])].map((part) => part.textContent.replace(/\.?$/, ".")).join(" "));
}

export default function Present() {
  const shown = slide.value;
  const Content = CONTENT[shown];
  const [story, words] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  useStorySearch();
  useSample();
  useMapLayer(LAYERS[shown]);
  useLayoutEffect(startStory, []);
  usePageMark("slide", shown);
  useLayoutEffect(takeOverTheWindow, []);
  useEffect(() => {
    if (!story.current?.contains(document.activeElement)) story.current?.focus();
  }, [shown]);
  useEffect(() => {
    const timer = setTimeout(() => readOut(words.current), READ_DELAY_MILLIS);
    return () => clearTimeout(timer);
  }, [shown, outcome.value, savings.value, sampleIsDone.value]);

  const info = map.value?.info;
  const source = info && priceSource(info);
  return (
    <div class={`present slide-${shown}`}>
      <section ref={story} class="story" aria-label="Presentation" tabIndex={-1}>
        <header>
          <h1>{SLIDES[shown].title}</h1>
          {source && (
            <Badge tone={info.source?.kind === "real" ? undefined : "warning"}>{source}</Badge>
          )}
        </header>
        <div ref={words} key={shown} class="slide">
          <Content />
        </div>
        {slides.value.length > 1 && <RemoteControl />}
      </section>
      <MapArea />
      <WindowButtons />
    </div>
  );
}
