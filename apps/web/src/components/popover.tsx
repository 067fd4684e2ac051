// A button that opens a panel below itself. The browser closes that on Escape or a click elsewhere.

import type { ComponentChildren, JSX } from "preact";
import { useId, useRef } from "preact/hooks";

const MARGIN = 8;

export function Popover({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const place = (panel: HTMLElement): void => {
    const { left = 0, right = 0, bottom = 0 } = button.current?.getBoundingClientRect() ?? {};
    const side = left < innerWidth / 2 ? `auto auto ${left}px` : `${Math.max(MARGIN, innerWidth - right)}px auto auto`;
    panel.style.inset = `${bottom + MARGIN / 2}px ${side}`;
  };
  return (
    <>
      <button type="button" class="quiet opener" popoverTarget={id} ref={button}>
        {label}
      </button>
      <div id={id} class="popover" popover="auto" onBeforeToggle={({ currentTarget }) => place(currentTarget)}>
        {children}
      </div>
    </>
  );
}

export function MenuItem({
  label,
  isEnabled = true,
  onPick,
}: {
  readonly label: string;
  readonly isEnabled?: boolean;
  onPick(): void;
}): JSX.Element {
  const pick = (item: HTMLElement): void => {
    item.closest<HTMLElement>("[popover]")?.hidePopover();
    onPick();
  };
  return (
    <button type="button" class="menu-item" disabled={!isEnabled} onClick={({ currentTarget }) => pick(currentTarget)}>
      {label}
    </button>
  );
}
