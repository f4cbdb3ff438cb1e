// The linked views, laid out for the room that there is.
import "./stage.css";
import "./drawing.css";
import "./panes/panes.css";
import { CarFront, ChartScatter, Code, ListOrdered, Network, Waypoints } from "lucide-preact";
import { isDiagram } from "../map";
import { map } from "../state";
import { Button, Segmented } from "../ui";
import { CarsPane } from "./cars/pane";
import { draft } from "./editor/draft";
import { EditorPane } from "./editor/pane";
import { ExamPage } from "./exam/page";
import { GraphPane } from "./graph/pane";
import { LectureBar, LectureText, lecturing } from "./lecture";
import { IsFirstPane } from "./pane";
import { LabelCounts } from "./panel/rules";
import { OpenListPane } from "./panes/open-list";
import { PseudocodePane } from "./panes/pseudocode";
import { TreePane } from "./panes/tree";
import { PlotPane } from "./plot/pane";
import { Sentence } from "./sentence";
import { examSeed, isOnTheWay, isTaught, onSummary, screen } from "./state/lesson";
import { keys, predicting } from "./state/settings";
import { shownViews, soleView, toggleView, VIEW_NAMES, type ViewName } from "./state/views";
import { SummaryPage } from "./summary/sheet";
import { useFrame } from "./use-frame";
import { useSize } from "./use-size";

/** Below this size, in pixels, one view is shown at a time. */
const SIDE_BY_SIDE = { width: 680, height: 400 };
/** From this width on, two views keep the full height beside the stack of the rest. */
const THREE_COLUMNS = 900;

const VIEWS = {
  graph: { name: "Graph", tab: "Graph", icon: Waypoints, View: GraphPane },
  plot: { name: "Frontier", tab: "Frontier", icon: ChartScatter, View: PlotPane },
  cars: { name: "Two cars", tab: "Cars", icon: CarFront, View: CarsPane },
  code: { name: "Pseudocode", tab: "Code", icon: Code, View: PseudocodePane },
  open: { name: "Open list", tab: "Open", icon: ListOrdered, View: OpenListPane },
  tree: { name: "Search tree", tab: "Tree", icon: Network, View: TreePane },
};

/** Until a lesson has named the rest, its own views are all that there is. */
function viewsOnOffer(): ViewName[] {
  if (!isTaught("frontier")) return shownViews.value;
  const isSmall = map.value && isDiagram(map.value);
  return VIEW_NAMES.filter((name) => name !== "cars" || isSmall || shownViews.value.includes(name));
}

function OneView() {
  const shown = soleView.value ?? (predicting.value ? "plot" : shownViews.value[0]);
  const { View } = VIEWS[shown];
  const options = viewsOnOffer().map((value) => ({ value, label: VIEWS[value].tab }));
  const choose = (value: ViewName) => {
    soleView.value = value;
  };
  return (
    <>
      <View />
      {options.length > 1 && (
        <Segmented label="View" value={shown} options={options} onChange={choose} />
      )}
    </>
  );
}

function AllViews({ isWide }: { isWide: boolean }) {
  const shown = shownViews.value;
  const panes = shown.map((name, at) => {
    const { View } = VIEWS[name];
    return (
      <IsFirstPane.Provider key={name} value={at === 0}>
        <View />
      </IsFirstPane.Provider>
    );
  });
  const columns = isWide ? 2 : 1;
  return (
    <>
      <div class="learn-row">
        {panes.slice(0, columns)}
        {panes.length > columns && <div class="learn-stack">{panes.slice(columns)}</div>}
      </div>
      {isTaught("frontier") && !lecturing.value && (
        <div class="learn-switches">
          {viewsOnOffer().map((view) => (
            <Button
              key={view}
              small
              icon={VIEWS[view].icon}
              aria-pressed={shown.includes(view)}
              onClick={() => toggleView(view)}
            >
              {VIEWS[view].name}
            </Button>
          ))}
          <LabelCounts />
        </div>
      )}
    </>
  );
}

export function Stage() {
  const [box, size] = useSize();
  const isTight = !!size && (size.width < SIDE_BY_SIDE.width || size.height < SIDE_BY_SIDE.height);
  const Page = examSeed.value !== undefined ? ExamPage : onSummary.value && SummaryPage;
  useFrame({
    tight: isTight,
    predicting: predicting.value,
    lecture: lecturing.value,
    "no-panel": lecturing.value || keys.panel.value === "0",
    "no-timeline": lecturing.value || !!Page || !!draft.value || !isTaught("open list"),
  });
  const views = isTight ? <OneView /> : <AllViews isWide={(size?.width ?? 0) >= THREE_COLUMNS} />;
  return (
    <div class={`stage-cover learn-stage ${isTight ? "tight" : ""}`} ref={box}>
      {isOnTheWay.value ? null : Page ? (
        <Page />
      ) : (
        <>
          {lecturing.value && screen.value && <LectureText shown={screen.value} />}
          <Sentence />
          {size && (draft.value ? <EditorPane /> : views)}
        </>
      )}
      {lecturing.value && <LectureBar />}
    </div>
  );
}
