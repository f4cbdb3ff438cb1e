import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren, TargetedMouseEvent } from "preact";
import { useRef } from "preact/hooks";
import { Button, type ButtonProps } from "./button";

const MARGIN = 8;

interface MenuProps {
  /** The button that opens it. */
  button: ButtonProps;
  children: ComponentChildren;
}

/**
 * A button with a list of {@link MenuItem}s, which closes when one is chosen. It is a modal dialog,
 * since that alone lies above everything in browsers that have no popovers.
 */
export function Menu({ button, children }: MenuProps) {
  const menu = useRef<HTMLDialogElement>(null);

  function openBeside(opener: HTMLElement) {
    const box = opener.getBoundingClientRect();
    const toRight = box.left + box.width / 2 < innerWidth / 2;
    const below = box.top < innerHeight * 0.6;
    const side = Math.max(MARGIN, toRight ? box.left : innerWidth - box.right);
    const end = (below ? box.bottom : innerHeight - box.top) + MARGIN / 2;
    Object.assign(menu.current?.style ?? {}, {
      inset: "auto",
      [toRight ? "left" : "right"]: `${side}px`,
      [below ? "top" : "bottom"]: `${end}px`,
      maxWidth: `min(22rem, ${innerWidth - side - MARGIN}px)`,
      maxHeight: `${innerHeight - end - MARGIN}px`,
    });
    menu.current?.showModal();
  }

  return (
    <>
      <Button
        {...button}
        aria-haspopup="dialog"
        onClick={(event) => openBeside(event.currentTarget)}
      />
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: Escape closes a dialog by itself. */}
      <dialog ref={menu} class="menu" aria-label="Menu" onClick={closeIfOutside}>
        {children}
      </dialog>
    </>
  );
}

/** A click on the backdrop counts as one on the dialog, but lies outside its box. */
function closeIfOutside({
  target,
  currentTarget: menu,
  x,
  y,
}: TargetedMouseEvent<HTMLDialogElement>) {
  const { left, right, top, bottom } = menu.getBoundingClientRect();
  if (target === menu && (x < left || x > right || y < top || y > bottom)) menu.close();
}

interface MenuItemProps {
  icon?: LucideIcon;
  label: string;
  hint?: string | undefined;
  current?: boolean;
  /** Makes it a link to another site. */
  href?: string;
  onClick?(): void;
}

export function MenuItem({ icon: Icon, label, hint, current, href, onClick }: MenuItemProps) {
  function choose({ currentTarget }: { currentTarget: HTMLElement }) {
    currentTarget.closest("dialog")?.close();
    onClick?.();
  }
  const content = (
    <>
      {Icon && <Icon size={17} aria-hidden="true" />}
      <span>
        {label}
        {hint && <span class="hint">{hint}</span>}
      </span>
    </>
  );
  return href ? (
    <a class="menu-item" href={href} target="_blank" rel="noreferrer" onClick={choose}>
      {content}
    </a>
  ) : (
    <button type="button" class="menu-item" aria-current={current} onClick={choose}>
      {content}
    </button>
  );
}
