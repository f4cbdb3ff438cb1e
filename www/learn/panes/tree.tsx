import { extent } from "d3-array";
import { cluster, type HierarchyPointNode, hierarchy } from "d3-hierarchy";
import { useLayoutEffect } from "preact/hooks";
import type { Label } from "../../solver/inspect/labels";
import type { Branch } from "../../solver/inspect/tree";
import { format } from "../../state";
import { DrawnButton } from "../drawn-button";
import { Chip, chipWidth } from "../label-marks";
import { Pane } from "../pane";
import { selectLabel, showsTree, snapshot } from "../state/snapshot";
import { nameOf } from "../three-tests";
import { type Size, useSize, zoomFor } from "../use-size";
import { shortened } from "../wording";

const ROW = 29;
const MARGIN = 17;
const LETTER = 9;
const STUB = 24;
const LONGEST_NAME = 12;
const LINK = 30;
/** A tree shrinks this far to fit its pane, and then scrolls. */
const LEAST_ZOOM = 0.8;

type Node = HierarchyPointNode<Branch>;

const shortName = ({ place }: Label) => shortened(place, LONGEST_NAME);

const causeOf = ({ by, reason }: Label) =>
  by === undefined ? (reason ?? "").replace("-", " ") : `by ${nameOf({ id: by })}`;

/** A pruned branch ends in a stub, which names the dominator and leads to it. */
function Stub({ label, x }: { label: Label; x: number }) {
  const { by, vertexIndex } = label;
  const cause = causeOf(label);
  return (
    <DrawnButton
      class="stub"
      transform={`translate(${x})`}
      name={`${nameOf(label)} was pruned${by === undefined ? ":" : ""} ${cause}`}
      onPress={by === undefined ? undefined : () => selectLabel({ id: by, vertexIndex })}
    >
      <path d="M0 0h12m0-7v14" />
      <text class="start" x="18" dy="0.35em">
        {cause}
      </text>
    </DrawnButton>
  );
}

function Drawing({
  root,
  subject,
  size,
}: {
  root: Branch;
  subject: Label | undefined;
  size: Size;
}) {
  const top = root.children.length === 1 && root.hidden === 0 ? root.children[0] : root;
  // Each leaf has a row to itself, so that its stub runs into no other branch.
  const nodes = cluster<Branch>()
    .nodeSize([ROW, 1])
    .separation(() => 1)(hierarchy(top))
    .descendants();
  const labels = nodes.flatMap(({ data }) => data.label ?? []);
  const chip = Math.max(42, ...labels.map((label) => chipWidth(nameOf(label))));
  const caption = ({ label, hidden }: Branch) =>
    [label && shortName(label), hidden > 0 && `+${format.count(hidden)}`].filter(Boolean).join(" ");
  const widthOf = ({ data }: Node) => chip + 12 + LETTER * caption(data).length;
  const column = Math.max(...nodes.map(widthOf)) + LINK;
  const [least = 0, most = 0] = extent(nodes, ({ x }) => x);
  const left = (node: Node) => MARGIN + node.depth * column;
  const right = (node: Node) =>
    left(node) +
    widthOf(node) +
    (node.data.label?.status === "pruned"
      ? STUB + LETTER * causeOf(node.data.label).length
      : MARGIN);
  const [width, needed] = [Math.max(...nodes.map(right)), most - least + 2 * MARGIN];
  const whole = { width: width + 4, height: needed + 4 };
  const zoom = Math.max(LEAST_ZOOM, Math.min(zoomFor(size, whole), size.width / whole.width));
  const height = Math.max(needed, (size.height - 4) / zoom);
  const middle = (node: Node) => node.x - (least + most) / 2 + height / 2;
  const link = (from: Node, to: Node) => {
    const [x, bend] = [left(from) + widthOf(from), left(to) - LINK / 2];
    return `M${x} ${middle(from)}H${bend - LINK / 2}C${bend} ${middle(from)} ${bend} ${middle(to)} ${left(to)} ${middle(to)}`;
  };
  const find = (id: number | undefined) =>
    nodes.find(({ data }) => id !== undefined && data.label?.id === id);
  const [focus, dominator] = [find(subject?.id), find(subject?.by)];
  const trail = focus?.ancestors() ?? [];
  return (
    // biome-ignore lint/a11y/useSemanticElements: a drawing cannot be a fieldset.
    <svg
      class="drawing tree"
      role="group"
      aria-label="Search tree"
      width={width * zoom}
      height={height * zoom}
      viewBox={`0 0 ${width} ${height}`}
    >
      {nodes.map(
        (node) =>
          node.parent && (
            <path
              key={node.data.label?.id}
              class={trail.includes(node) ? "link on" : "link"}
              d={link(node.parent, node)}
            />
          ),
      )}
      {focus && dominator && (
        <path
          class="pointer"
          d={`M${left(focus) + chip / 2} ${middle(focus)}L${left(dominator) + chip / 2} ${middle(dominator)}`}
        />
      )}
      {nodes.map((node) => {
        const { label } = node.data;
        return (
          <g
            key={label?.id ?? "start"}
            class={node === focus ? "focus" : undefined}
            transform={`translate(${left(node)} ${middle(node)})`}
          >
            {label ? (
              <Chip label={label} x={chip / 2} y={0} isSubject={node === focus} />
            ) : (
              <text class="start" dy="0.35em">
                Start
              </text>
            )}
            <text class="caption start" x={chip + 5} dy="0.35em">
              {caption(node.data)}
            </text>
            {label?.status === "pruned" && <Stub label={label} x={widthOf(node)} />}
          </g>
        );
      })}
    </svg>
  );
}

export function TreePane() {
  const [box, size] = useSize();
  const { tree: shown, subject } = snapshot.value ?? {};
  useLayoutEffect(() => {
    showsTree.value = true;
    return () => {
      showsTree.value = false;
    };
  }, []);
  useLayoutEffect(() => {
    box.current?.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [subject?.label.id, shown?.root, size]);
  const scope = shown && !shown.isWhole && subject && `around ${nameOf(subject.label)}`;
  return (
    <Pane
      name="tree"
      title={
        <>
          Search tree <span class="muted">{scope}</span>
        </>
      }
    >
      <div class="pane-scroll" ref={box}>
        {shown?.root.children.length && size ? (
          <Drawing root={shown.root} subject={subject?.label} size={size} />
        ) : null}
      </div>
    </Pane>
  );
}
