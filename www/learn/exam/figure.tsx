// A question's picture: its station's labels, or else its graph.
import { extent } from "d3-array";
import type { Question } from "../../solver/inspect/exam/question";
import { BLANK_TRIP } from "../../state/core";
import { layOut } from "../graph/layout";
import { Canvas, RoadFuel, RoadLine, StationDisc } from "../graph/parts";
import { boxAround } from "../graph/sketch";
import { PlotDrawing } from "../plot/drawing";
import { type Size, useSize } from "../use-size";

interface FigureProps {
  question: Question;
  isMarked: boolean;
}

function Graph({ source: { graph, trip }, size }: Pick<Question, "source"> & { size: Size }) {
  const vertices = graph.vertices.map(({ id, price, x, y }) => ({
    id: String(id),
    price: price ?? undefined,
    x: x ?? 0,
    y: y ?? 0,
  }));
  const sketch = { vertices, edges: graph.edges };
  const layout = layOut(sketch, { sketch, box: boxAround(sketch) }, size);
  const [cheap = 0, dear = 0] = extent(vertices, ({ price }) => price);
  return (
    <Canvas layout={layout} name="Graph">
      {layout.roads.map((road, at) => (
        <g key={at}>
          <RoadLine road={road} />
          <RoadFuel road={road} />
        </g>
      ))}
      {vertices.map((vertex) => (
        <StationDisc
          key={vertex.id}
          vertex={vertex}
          at={layout.points.get(vertex.id) ?? [0, 0]}
          trip={{ ...BLANK_TRIP, ...trip }}
          ramp={[cheap, (cheap + dear) / 2, dear]}
          isChosen={false}
        />
      ))}
    </Canvas>
  );
}

function Plot({ question: { plot, source }, isMarked, size }: FigureProps & { size: Size }) {
  if (!plot) return null;
  const { rules, rivals, isPruned, by } = plot;
  const subject =
    isMarked && isPruned ? { ...plot.label, status: "pruned" as const, by } : plot.label;
  const frontier = rivals.filter(({ status }) => status === "expanded" || rules.waitingLabelsPrune);
  const others = [...rivals.filter((rival) => !frontier.includes(rival)), subject];
  return (
    <PlotDrawing
      size={size}
      tank={source.trip.tank}
      station={{ frontier, others, firstCosts: [] }}
      subject={subject}
      rival={rivals.find(({ id }) => id === subject.by)}
      terms={{ rules, hasStopLimit: true, hasOtherCosts: false }}
      hidesOutcome={!isMarked}
    />
  );
}

export function Figure({ question, isMarked }: FigureProps) {
  const [box, size] = useSize();
  return (
    <div class="pane-drawing exam-figure" ref={box}>
      {size && question.plot && <Plot question={question} isMarked={isMarked} size={size} />}
      {size && !question.plot && <Graph source={question.source} size={size} />}
    </div>
  );
}
