// A row of tabs, which is one stop for Tab and is moved through with the arrows.

import type { JSX } from "preact";

interface Props<Name extends string> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly chosen: Name | undefined;
  readonly titleOf?: (name: Name) => string;
  onChoose(name: Name): void;
}

export function Tabs<Name extends string>({ label, names, chosen, titleOf, onChoose }: Props<Name>): JSX.Element {
  const moveFrom = (index: number, { key, currentTarget }: KeyboardEvent & { currentTarget: HTMLElement }): void => {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
    if (wanted === undefined) return;
    const tab = currentTarget.parentElement?.querySelectorAll("button")[(wanted + names.length) % names.length];
    tab?.focus();
    tab?.click();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label}>
      {names.map((name, index) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === chosen}
          tabIndex={name === (chosen ?? names[0]) ? 0 : -1}
          onClick={() => onChoose(name)}
          onKeyDown={(event) => moveFrom(index, event)}
        >
          {titleOf?.(name) ?? name}
        </button>
      ))}
    </div>
  );
}
