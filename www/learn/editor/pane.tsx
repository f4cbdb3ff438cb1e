// The graph under the editor's hand: drag, join and choose, by pointer or by keyboard.
import { useSignal } from "@preact/signals";
import { CirclePlus, Redo2, Spline, Undo2 } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { Point } from "../../geo/projection";
import { plan, planning } from "../../state";
import { Button, IconButton } from "../../ui";
import { ARROWS } from "../dragging";
import { type Layout, layOut } from "../graph/layout";
import { Canvas, Drive, RoadFuel, RoadLine, StationDisc } from "../graph/parts";
import type { Vertex } from "../graph/sketch";
import { Pane } from "../pane";
import { type Size, useSize } from "../use-size";
import { addAndChoose, choose, joining, pickStation, removeChosen, toggleJoining } from "./actions";
import { canRedo, canUndo, chosen, type Draft, draft, edit, redo, undo } from "./draft";
import { freePlace, moveVertex } from "./edits";

const DRAG_PIXELS = 4;
const NUDGE_PIXELS = 16;

function pressKey(event: KeyboardEvent) {
  if (event.target instanceof Element && event.target.closest("input[type=text], select, dialog"))
    return;
  const key = (event.ctrlKey || event.metaKey ? "Control+" : "") + event.key.toLowerCase();
  const act = {
    "Control+z": event.shiftKey ? redo : undo,
    "Control+y": redo,
    delete: removeChosen,
    backspace: removeChosen,
    escape: () => choose({}),
  }[key];
  if (!act) return;
  if (key !== "escape") event.preventDefault();
  act();
}

function pixelOf({ clientX, clientY, target }: MouseEvent): Point {
  const { x, y } = (target as Element).closest("svg")?.getBoundingClientRect() ?? { x: 0, y: 0 };
  return [clientX - x, clientY - y];
}

function Drawing({ shown, size }: { shown: Draft; size: Size }) {
  const held = useSignal<Pick<Vertex, "id" | "x" | "y">>();
  const pressedAt = useRef<Point>(undefined);
  const sketch = held.value ? moveVertex(shown, held.value.id, held.value) : shown;
  const layout: Layout = layOut(sketch, shown.framed, size);

  function handlers(id: string) {
    const release = () => {
      pressedAt.current = held.value = undefined;
    };
    return {
      onPress: () => pickStation(id),
      onPointerDown(event: PointerEvent) {
        (event.currentTarget as Element).setPointerCapture(event.pointerId);
        pressedAt.current = pixelOf(event);
      },
      onPointerMove(event: PointerEvent) {
        const [pixel, from] = [pixelOf(event), pressedAt.current];
        const hasMoved = from && Math.hypot(pixel[0] - from[0], pixel[1] - from[1]) > DRAG_PIXELS;
        if (hasMoved || held.peek()) held.value = { id, ...layout.toSketch(pixel) };
      },
      onPointerUp() {
        const place = held.peek();
        if (place) edit((drawing) => moveVertex(drawing, id, place));
        release();
      },
      onPointerCancel: release,
      onKeyDown(event: KeyboardEvent) {
        const nudge = ARROWS[event.key];
        if (!nudge) return;
        event.preventDefault();
        const point = layout.points.get(id) ?? [0, 0];
        const pixel = point.map((at, axis) => at * layout.zoom + nudge[axis] * NUDGE_PIXELS);
        edit((drawing) => moveVertex(drawing, id, layout.toSketch(pixel as Point)));
      },
    };
  }

  const onBackground = (act: (event: MouseEvent) => void) => (event: MouseEvent) => {
    if (event.target === event.currentTarget) act(event);
  };
  return (
    <Canvas
      layout={layout}
      name="Graph. The arrow keys move a station, and Delete removes what is chosen."
      onClick={onBackground(() => choose({}))}
      onDblClick={onBackground((event) => addAndChoose(layout.toSketch(pixelOf(event))))}
    >
      {plan.value && !planning.value && (
        <Drive kind="answer" ids={plan.value.path} layout={layout} />
      )}
      {layout.roads.map((road, at) => (
        <RoadLine key={at} road={road} />
      ))}
      {layout.roads.map((road, at) => (
        <RoadFuel
          key={at}
          road={road}
          isChosen={chosen.value.road === at}
          aria-pressed={chosen.value.road === at}
          onPress={() => choose({ road: at })}
        />
      ))}
      {sketch.vertices.map((vertex) => (
        <StationDisc
          key={vertex.id}
          vertex={vertex}
          at={layout.points.get(vertex.id) ?? [0, 0]}
          trip={shown.trip}
          isChosen={chosen.value.vertex === vertex.id}
          aria-pressed={chosen.value.vertex === vertex.id}
          {...handlers(vertex.id)}
        />
      ))}
    </Canvas>
  );
}

function hint(): string {
  const from = chosen.value.vertex;
  if (!joining.value) return "Drag to move, click to change, double-click to add.";
  return from === undefined
    ? "Click the station where the road begins."
    : `Click the station that it joins ${from} to.`;
}

export function EditorPane() {
  const [box, size] = useSize();
  useEffect(() => {
    addEventListener("keydown", pressKey);
    return () => removeEventListener("keydown", pressKey);
  }, []);
  const shown = draft.value;
  if (!shown) return null;
  const tools = (
    <div class="row">
      <Button
        small
        icon={CirclePlus}
        onClick={() => addAndChoose(freePlace(shown, shown.framed.box))}
      >
        Add station
      </Button>
      <Button small icon={Spline} aria-pressed={joining.value} onClick={toggleJoining}>
        Add road
      </Button>
      <IconButton small icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undo} />
      <IconButton small icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redo} />
    </div>
  );
  return (
    <Pane name="editor" title="Editor" aside={tools}>
      <div class="pane-drawing" ref={box}>
        {size && <Drawing shown={shown} size={size} />}
      </div>
      <p class="graph-key" role="status">
        {hint()}
      </p>
    </Pane>
  );
}
