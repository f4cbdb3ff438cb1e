import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { announcement, dismiss, isPassing, type Notice, notices } from "../state/notices";
import { Callout, IconButton } from "../ui";

function Announcement() {
  return (
    <p class="visually-hidden" role="status" data-testid="announcement">
      {announcement}
    </p>
  );
}

function Card({ notice }: { notice: Notice }) {
  return (
    <div class="notice card" role={notice.tone === "danger" ? "alert" : undefined}>
      <Callout tone={notice.tone}>{notice.text}</Callout>
      <IconButton icon={X} small label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

/** What stays takes its own room above the map's stage, so that it never covers the route. */
export function Notices({ children }: { children: ComponentChildren }) {
  const cards = (passing: boolean) =>
    notices.value
      .filter((notice) => isPassing(notice) === passing)
      .map((notice) => <Card key={notice.text} notice={notice} />);
  return (
    <>
      <div class="notices">
        <div aria-live="polite">{cards(false)}</div>
        {children}
      </div>
      <div class="passing-notices" aria-live="polite">
        {cards(true)}
        <Announcement />
      </div>
    </>
  );
}
