// The account of an import: what was used, what was skipped and why, row by row on request.
import { ArrowLeftRight, Columns3 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { ListReport, SkipKind, Skipped } from "#wasm";
import { format } from "../state";
import { Button, Callout, Dialog, ProgressBar, Switch } from "../ui";
import { titleOf } from "./assemble";
import { Brands, Chip } from "./brands";
import { FuelSelect } from "./fuel-select";
import { type Recipe, withoutList } from "./recipe";
import type { Wishes } from "./settle";
import { type Account, account, closeDialog, recipe, status, underWay } from "./state";
import { sentence, TOPICS, usedIn, when } from "./words";

const PAGE_ROWS = 200;

type OnChange = (patch: Partial<Recipe>, wishes?: Wishes) => void;

/** The switches that bring skipped stations back. */
const SWITCHES = [
  {
    kind: "outlier",
    field: "keepOutliers",
    label: "Keep unlikely prices",
    hint: "Not believable, or far from the median",
  },
  {
    kind: "old",
    field: "keepOld",
    label: "Keep old prices",
    hint: "Over a year older than the rest",
  },
  {
    kind: "members-only",
    field: "keepMembersOnly",
    label: "Keep members-only stations",
    hint: "Warehouse clubs and cooperatives",
  },
] as const;

function Figures({ told }: { told: Account }) {
  const stale = told.report.lists.reduce((sum, list) => sum + list.stale, 0);
  const figures = [
    ["Stations used", usedIn(told)],
    ["Skipped", told.report.skipped.length],
    ["Flagged as old", stale],
  ] as const;
  return (
    <dl class="import-figures figures">
      {figures.map(([label, count]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{format.count(count)}</dd>
        </div>
      ))}
    </dl>
  );
}

function ListRow({ list, onChange }: { list: ListReport; onChange: OnChange }) {
  const facts = [
    format.plural(list.used, "station"),
    list.merged > 0 && `${format.count(list.merged)} of ${format.count(list.rows)} rows merged`,
    list.median !== undefined && `median ${format.price(list.median)}`,
    list.date && when(list.date),
  ];
  return (
    <li class="stack">
      <div class="import-list">
        <div>
          <strong>{list.source}</strong>
          <span class="hint">{facts.filter(Boolean).join(" · ")}</span>
        </div>
        <div class="row">
          {list.reading.some(({ topic }) => topic === "rate") && (
            <Button small icon={ArrowLeftRight} onClick={() => onChange({}, { rates: true })}>
              Rate
            </Button>
          )}
          <Button small icon={Columns3} onClick={() => onChange({}, { table: list.file })}>
            Columns and units
          </Button>
        </div>
      </div>
      <dl class="import-reading">
        {list.reading.map(({ topic, text }) => (
          <div key={text}>
            <dt>{TOPICS[topic]}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {list.notes.map((note) => (
        <Callout key={note} tone="warning">
          {sentence(note)}
        </Callout>
      ))}
    </li>
  );
}

function SkippedRows({ rows, showFile }: { rows: Skipped[]; showFile: boolean }) {
  const [limit, setLimit] = useState(PAGE_ROWS);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
    <section class="import-scroll" aria-label="Skipped rows" tabIndex={0}>
      <table class="table import-rows">
        <thead>
          <tr>
            {showFile && <th scope="col">File</th>}
            <th scope="col">Row</th>
            <th scope="col">Station</th>
            <th scope="col">Why</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, limit).map(({ row, name, reason, file }, at) => (
            <tr key={at}>
              {showFile && (
                <td class="file" title={file}>
                  {file}
                </td>
              )}
              <td>{row}</td>
              <td>{name}</td>
              <td>{sentence(reason)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > limit && (
        <Button small variant="quiet" onClick={() => setLimit(limit * 3)}>
          Show more of the {format.count(rows.length)}
        </Button>
      )}
    </section>
  );
}

function Reasons({ told: { tallies, report } }: { told: Account }) {
  const [open, setOpen] = useState<SkipKind>();
  const showFile = new Set(report.skipped.map(({ file }) => file)).size > 1;
  return (
    <div class="import-reasons">
      <h3>Why rows were skipped</h3>
      {tallies.map(({ kind, label, count }) => (
        <div key={kind}>
          <button
            type="button"
            aria-expanded={open === kind}
            onClick={() => setOpen(open === kind ? undefined : kind)}
          >
            <strong class="figures">{format.count(count)}</strong>
            {label}
            {kind === "off-road" && " of this map, and used only on real roads"}
            <span class="hint">{open === kind ? "Hide rows" : "Show rows"}</span>
          </button>
          {open === kind && (
            <SkippedRows
              rows={report.skipped.filter((row) => row.kind === kind)}
              showFile={showFile}
            />
          )}
        </div>
      ))}
    </div>
  );
}

export function ReportDialog({ onChange }: { onChange: OnChange }) {
  const [told, shown] = [account.value, underWay.value ?? recipe.value];
  if (!told || !shown) return null;
  const without = (part: string) => ({ lists: withoutList(shown.lists, part, told.groups ?? []) });
  return (
    <Dialog title="Price report" wide onClose={closeDialog}>
      <Figures told={told} />
      <ul class="import-lists stack">
        {told.report.lists.map((list) => (
          <ListRow key={list.file} list={list} onChange={onChange} />
        ))}
      </ul>
      <div class="import-options">
        <FuelSelect report={told.report} onChange={(fuel) => onChange({ fuel })} />
        <Brands known={told.report.brands ?? []} recipe={shown} onChange={onChange} />
        {SWITCHES.filter(
          ({ kind, field }) => shown[field] || told.tallies.some((tally) => tally.kind === kind),
        ).map(({ field, label, hint }) => (
          <Switch
            key={field}
            label={label}
            hint={hint}
            checked={shown[field] ?? false}
            onChange={(isOn) => onChange({ [field]: isOn })}
          />
        ))}
      </div>
      <div class="import-progress">{status.value?.busy && <ProgressBar label="Reading" />}</div>
      {told.tallies.length > 0 && <Reasons told={told} />}
      <div class="row">
        {shown.lists.map((part) => (
          <Chip
            key={part}
            text={titleOf(part).replace(/^the l/, "L")}
            name={titleOf(part)}
            onRemove={() => onChange(without(part))}
          />
        ))}
      </div>
    </Dialog>
  );
}
