import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";

/** The heights at which the phone's bottom sheet rests, as shares of the window. */
const RESTS = [0.2, 0.5, 0.8];
const TAP_PIXELS = 6;

export const sheetShare = signal(RESTS[1]);

export function raiseSheet(high: boolean): void {
  sheetShare.value = RESTS[high ? 2 : 1];
}

/** Raises the sheet and the field in it, so that a phone's keyboard covers none of its matches. */
export function makeRoomToType(field: HTMLElement): void {
  raiseSheet(true);
  requestAnimationFrame(() => field.scrollIntoView({ block: "start" }));
}

/** Lowers the sheet, and goes back to its top. */
export function showMapAgain(field: HTMLElement): void {
  raiseSheet(false);
  field.closest(".panel-content")?.scrollTo(0, 0);
  // A keyboard on the screen would stay over the map.
  if (matchMedia("(pointer: coarse)").matches) requestAnimationFrame(() => field.blur());
}

/** Dragging it resizes the sheet. A tap or a key takes it to the next height. */
export function SheetHandle() {
  const drag = useRef<{ y: number; share: number; moved: boolean }>(undefined);

  function move({ clientY, buttons }: PointerEvent) {
    if (!drag.current || !buttons) return;
    const lifted = drag.current.y - clientY;
    drag.current.moved ||= Math.abs(lifted) > TAP_PIXELS;
    const share = drag.current.share + lifted / innerHeight;
    if (drag.current.moved)
      sheetShare.value = Math.min(Math.max(...RESTS), Math.max(RESTS[0], share));
  }

  function rest() {
    const away = (share: number) => Math.abs(share - sheetShare.value);
    sheetShare.value = RESTS.toSorted((a, b) => away(a) - away(b))[0];
  }

  function tap({ detail }: MouseEvent) {
    const dragged = detail > 0 && drag.current?.moved;
    if (!dragged) sheetShare.value = RESTS[(RESTS.indexOf(sheetShare.value) + 1) % RESTS.length];
  }

  return (
    <button
      type="button"
      class="sheet-handle"
      aria-label="Resize the panel"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { y: event.clientY, share: sheetShare.value, moved: false };
      }}
      onPointerMove={move}
      onPointerUp={rest}
      onPointerCancel={rest}
      onClick={tap}
    />
  );
}
