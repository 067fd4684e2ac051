// A labelled list to choose from, whose values need not be text.

import type { JSX } from "preact";

interface Props<Value> {
  readonly label: string;
  readonly hidesLabel?: boolean;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, title: string])[];
  onChoose(value: Value): void;
}

export const plainOptions = <Value extends string>(values: readonly Value[]): [Value, string][] =>
  values.map((value) => [value, value]);

export function Choice<Value>({ label, hidesLabel, value, options, onChoose }: Props<Value>): JSX.Element {
  const choose = (index: number): void => {
    const option = options[index];
    if (option) onChoose(option[0]);
  };
  return (
    <label class="choice">
      {!hidesLabel && <span>{label}</span>}
      <select
        aria-label={label}
        title={label}
        value={String(value)}
        onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
      >
        {options.map(([each, title]) => (
          <option key={each} value={String(each)}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
