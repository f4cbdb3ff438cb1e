import { signal } from "@preact/signals";
import { currentLink, map, notify, view } from "../state";
import { Dialog, type Tone } from "../ui";
import { listed } from "../ui/locale";

/** The link, while it is shown because the browser would not copy it. */
const uncopied = signal<string | undefined>();

/** What the link does, and what it leaves behind. */
function promise(): [text: string, tone: Tone] {
  const needs = map.peek()?.source.needs ?? [];
  const what = view.peek() === "learn" ? "this page as you see it" : "this trip and its plan";
  if (needs.length === 0) return [`It opens ${what}.`, "good"];
  const files = listed(needs);
  const text = `It opens this trip, but another device needs ${files} for the same plan. To take only the stops along, use Navigate or Download.`;
  return [text, "warning"];
}

export async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(currentLink());
    const [text, tone] = promise();
    notify(`Link copied. ${text}`, tone);
  } catch {
    uncopied.value = currentLink();
  }
}

export function LinkDialog() {
  if (!uncopied.value) return null;
  const close = () => {
    uncopied.value = undefined;
  };
  return (
    <Dialog title="Link to this trip" onClose={close}>
      <div class="input">
        <input
          aria-label="Link"
          readOnly
          autofocus
          value={uncopied.value}
          onFocus={(event) => event.currentTarget.select()}
        />
      </div>
      <p class="hint">{promise()[0]}</p>
    </Dialog>
  );
}
