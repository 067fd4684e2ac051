// A window on memory, four words to a row, with each label over its word.

import { hex } from "@mipskit/isa";
import type { JSX } from "preact";
import { Choice } from "../components/choice.tsx";
import { Prose } from "../components/prose.tsx";
import { useWorkbench } from "../state/workbench.ts";
import type { Frame, MemoryWindow } from "../worker/protocol.ts";
import { RADIXES } from "./numbers.ts";
import { WordValue } from "./word.tsx";

const COLUMNS = [0, 1, 2, 3];

function Table({ frame, window }: { readonly frame: Frame; readonly window: MemoryWindow }): JSX.Element {
  const { words, labels, isLittleEndian } = window;
  const radix = useWorkbench().view.memoryRadix.value;
  const rows = Array.from({ length: words.length / COLUMNS.length }, (_, row) =>
    words.slice(row * COLUMNS.length, (row + 1) * COLUMNS.length),
  );
  const first = words.find(({ value }) => value !== undefined);
  const labelsAt = (word: number): string =>
    labels
      .filter(({ address }) => address - (address % 4) === word)
      .map(({ name, address }) => (address === word ? name : `${name} (+${address - word})`))
      .join(", ");
  return (
    <table class="values words">
      <thead>
        <tr>
          <th scope="col">Address</th>
          {COLUMNS.map((column) => (
            <th key={column} scope="col">
              +{(4 * column).toString(16)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row[0]?.address}>
            <th scope="row">{hex(row[0]?.address ?? 0)}</th>
            {row.map((word) => (
              <td key={word.address}>
                <div class="code-label" title={labelsAt(word.address)}>
                  {labelsAt(word.address)}
                </div>
                <WordValue
                  frame={frame}
                  word={word}
                  radix={radix}
                  isLittleEndian={isLittleEndian}
                  isFirst={word === first}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function MemoryPanel({ frame }: { readonly frame: Frame }): JSX.Element {
  const { view, runner } = useWorkbench();
  const { regions = {}, dataLabels = [] } = runner.loaded.value?.program ?? {};
  const { memory } = frame;
  const window = memory && "words" in memory ? memory : undefined;
  const goTo = (where: string): void => {
    view.memoryAt.value = where.trim() || undefined;
  };
  const turn = (pages: number): void => window && goTo(hex(window.start + pages * 4 * window.words.length));
  const places: [string, string][] = [
    ["", "Go to…"],
    ...Object.entries(regions).map(([name, address]): [string, string] => [hex(address), name]),
    ...["$sp", "$gp", ...new Set(dataLabels)].map((name): [string, string] => [name, name]),
  ];
  return (
    <>
      <div class="controls">
        <fieldset disabled={!runner.isLive.value}>
          <input
            type="text"
            aria-label="Address"
            placeholder="A label, address or register"
            spellcheck={false}
            defaultValue=""
            onKeyDown={({ key, currentTarget }) => key === "Enter" && goTo(currentTarget.value)}
          />
          <Choice label="Go to" hidesLabel value="" options={places} onChoose={goTo} />
          <button type="button" aria-label="Lower addresses" title="Lower addresses" onClick={() => turn(-1)}>
            ‹
          </button>
          <button type="button" aria-label="Higher addresses" title="Higher addresses" onClick={() => turn(1)}>
            ›
          </button>
        </fieldset>
        <Choice
          label="Show memory as"
          hidesLabel
          value={view.memoryRadix.value}
          options={RADIXES}
          onChoose={(radix) => {
            view.memoryRadix.value = radix;
          }}
        />
      </div>
      <div class="scroll">
        {window && <Table frame={frame} window={window} />}
        {memory && "problem" in memory && (
          <p class="empty problem">
            <Prose text={memory.problem} />
          </p>
        )}
      </div>
    </>
  );
}
