// The stack, drawn as a box for each call that has not returned.

import { counted } from "@mipskit/diagnostics";
import { hex, Register } from "@mipskit/isa";
import type { JSX } from "preact";
import { PlaceLink } from "../components/explanation.tsx";
import { useWorkbench } from "../state/workbench.ts";
import type { Frame, StackFrame, Word } from "../worker/protocol.ts";
import { WordValue } from "./word.tsx";

interface Props {
  readonly frame: Frame;
  readonly call: StackFrame;
  readonly first: Word | undefined;
}

function Box({ frame, call: { name, place, size, words }, first }: Props): JSX.Element {
  const radix = useWorkbench().view.registerRadix.value;
  const pointers = (
    [
      ["$sp", Register.Sp],
      ["$fp", Register.Fp],
    ] as const
  ).map(([label, register]) => [label, (frame.registers.values[register] ?? 0) >>> 0] as const);
  const hidden = size - 4 * words.length;
  return (
    <li class="stack-frame">
      <div class="heading">
        <code>{name}</code> {place && <PlaceLink to={place} />}
        <span class="push faint">{counted(size, "byte")}</span>
      </div>
      {words.map((word, index) => (
        <div key={word.address} class="slot">
          <span class="code-register">
            {pointers.flatMap(([label, address]) => (address === word.address ? `${label} →` : [])).join(" ")}
          </span>
          <span class="faint">
            {hex(word.address)} +{4 * index}
          </span>
          <WordValue frame={frame} word={word} radix={radix} isFirst={word === first} />
          <span class="faint">{word.meaning}</span>
        </div>
      ))}
      {hidden >= 4 && <p class="faint">and {counted(hidden, "more byte")}</p>}
    </li>
  );
}

export function StackPanel({ frame }: { readonly frame: Frame }): JSX.Element {
  const { stack } = frame;
  if (!stack)
    return (
      <p class="empty">
        {frame.state === "running" || frame.state === "waiting"
          ? "Pause the program to see its stack."
          : "Finding the calls…"}
      </p>
    );
  const [first] = stack.frames.flatMap(({ words }) => words);
  return (
    <div class="scroll">
      <ol class="values stack" aria-label="Calls, innermost first">
        {stack.frames.map((call, depth) => (
          <Box key={depth} frame={frame} call={call} first={first} />
        ))}
      </ol>
      {stack.omitted > 0 && <p class="empty">and {counted(stack.omitted, "more call")}</p>}
    </div>
  );
}
