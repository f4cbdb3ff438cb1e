import { signal } from "@preact/signals";
import type { Tone } from "../ui";
import { isCancelled, messageOf } from "../worker/errors";

const SHOWN_MILLIS = 6000;
const MOST_SHOWN = 3;

export interface Notice {
  text: string;
  tone: Tone;
}

export const notices = signal<Notice[]>([]);
export const announcement = signal("");

export function dismiss(notice: Notice | undefined): void {
  notices.value = notices.peek().filter((shown) => shown !== notice);
}

export const isPassing = ({ tone }: Notice) => tone === "info" || tone === "good";

/** Shows a message. Warnings and errors stay until they are dismissed. */
export function notify(text: string, tone: Tone = "info"): Notice {
  const notice = { text, tone };
  const others = notices.peek().filter((shown) => shown.text !== text);
  notices.value = [...others, notice].slice(-MOST_SHOWN);
  if (isPassing(notice)) setTimeout(() => dismiss(notice), SHOWN_MILLIS);
  return notice;
}

/** Shows what went wrong, unless the work was merely cancelled. */
export function notifyError(error: unknown): void {
  if (!isCancelled(error)) notify(messageOf(error), "danger");
}

/** Tells screen readers alone. */
export function announce(text: string): void {
  announcement.value = text;
}
