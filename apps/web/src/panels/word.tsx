// One word of memory.

import { hex } from "@mipskit/isa";
import type { JSX } from "preact";
import type { Radix } from "../state/view.ts";
import type { Frame, Word } from "../worker/protocol.ts";
import { showWord } from "./numbers.ts";
import { Value } from "./value.tsx";

interface Props {
  readonly frame: Frame;
  readonly word: Word;
  readonly radix: Radix;
  readonly isLittleEndian?: boolean;
  readonly isFirst: boolean;
}

export function WordValue({
  frame,
  word: { address, value, meaning },
  radix,
  isLittleEndian,
  isFirst,
}: Props): JSX.Element {
  if (value === undefined) return <span class="value faint">none</span>;
  const shown = showWord(value, radix, isLittleEndian);
  return (
    <Value
      target={`*${hex(address)}`}
      label={hex(address)}
      shown={shown}
      editable={radix === "text" ? hex(value) : shown}
      title={`At ${hex(address)}: ${value} = ${hex(value)}${meaning ? ` = ${meaning}` : ""}`}
      hasChanged={frame.changedWords.includes(address)}
      isFirst={isFirst}
    />
  );
}
