import { signal } from "@preact/signals";
import { currentLink, notify } from "../state";
import { Dialog } from "../ui";

/** The link, while it is shown because the browser would not copy it. */
const uncopied = signal<string | undefined>();

export async function copyLink(): Promise<void> {
  try {
    await navigator.clipboard.writeText(currentLink());
    notify("Link copied. It opens this trip and its plan.", "good");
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
      <p class="hint">Copy it to open this trip and its plan anywhere.</p>
    </Dialog>
  );
}
