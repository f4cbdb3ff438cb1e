import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { compatibilityFaults } from "../../scripts/compatibility/check.mjs";

/** A line that ends in `!` uses something too new. The others resemble those, and do not. */
const FILES = {
  "dom.ts": `
    export const clear = (pen: CanvasRenderingContext2D) => pen.reset(); !
    export const empty = (form: HTMLFormElement) => form.reset();
    export const either = AbortSignal.any([]); !
    export const soon = AbortSignal.timeout(1);
    document.body.showPopover(); !
    document.body.showPopover?.();
    document.body.popover = "auto"; !
    requestIdleCallback(() => {}); !
    export const copied = new ClipboardItem({}); !
    export const groups = Object.groupBy([], () => 0); !
    export const both = new Set().union(new Set()); !
    export const sorted = [1].toSorted();
    export const words = new Intl.Segmenter(); !
    export const list = new Intl.ListFormat();`,
  "page.html": `
    <div popover="auto"></div> !
    <search></search> !
    <dialog tabindex="0"></dialog>`,
  "style.css": `
    a:has(b) { color: red; } !
    a:is(b) { color: color-mix(in srgb, red, blue); height: 1dvh; }
    a { color: light-dark(red, blue); } !
    a { color: rgb(from red r g b); } !
    a { field-sizing: content; } !
    a { grid-template-rows: subgrid; } !
    @starting-style { a { opacity: 0; } } !
    @supports (field-sizing: content) { a { field-sizing: content; } }
    a { margin: 1rlh; } !`,
};

test("the linter finds what the oldest browsers lack, and nothing else", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "refuel-browsers-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const expected = Object.entries(FILES).flatMap(([name, text]) => {
    writeFileSync(join(folder, name), text.replaceAll(" !", ""));
    return text.split("\n").flatMap((line, at) => (line.endsWith("!") ? `${name} ${at + 1}` : []));
  });
  const places = compatibilityFaults(folder).map(
    (fault) =>
      fault
        .match(/(\w+\.\w+)[:(](\d+)/)
        ?.slice(1)
        .join(" ") ?? fault,
  );
  assert.deepEqual([...new Set(places)].sort(), expected.sort());
});
