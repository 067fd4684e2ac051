// Each statement beside the words that it became, and the fields of one word.

import { hex } from "@mipskit/isa";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useWorkbench } from "../state/workbench.ts";
import type { Frame, Statement } from "../worker/protocol.ts";
import { fieldsOf } from "./fields.ts";

/** A long program is listed a page at a time. */
const PAGE = 300;

function Fields({ word }: { readonly word: number }): JSX.Element {
  return (
    <dl class="fields" aria-label={`Fields of ${hex(word)}`}>
      {fieldsOf(word).map(({ name, bits, meaning }) => (
        <div key={name} style={{ flexGrow: bits.length }}>
          <dt>{name}</dt>
          <dd>{bits}</dd>
          <dd class="code-register">{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ListingProps {
  readonly statements: readonly Statement[];
  readonly pc: number | undefined;
  readonly chosen: number | undefined;
  onChoose(address: number): void;
}

function Listing({ statements, pc, chosen, onChoose }: ListingProps): JSX.Element {
  const workbench = useWorkbench();
  const body = useRef<HTMLTableSectionElement>(null);
  useLayoutEffect(() => {
    const button = body.current?.querySelector<HTMLElement>(`[data-address="${chosen}"]`);
    button?.scrollIntoView({ block: "nearest" });
    if (body.current?.contains(document.activeElement)) button?.focus();
  }, [chosen]);
  const moveFrom = (address: number, event: KeyboardEvent): void => {
    const distance = { ArrowUp: -4, ArrowDown: 4 }[event.key];
    if (!distance) return;
    event.preventDefault();
    onChoose(address + distance);
  };
  return (
    <table class="listing">
      <thead>
        <tr>
          {["Address", "Word", "Instruction", "Source"].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody ref={body}>
        {statements.flatMap((statement) =>
          statement.words.map(({ address, word, text }, index) => (
            <tr key={address} class={`${address === pc ? "next-line" : ""} ${index === 0 ? "first" : ""}`}>
              <td class="faint">{hex(address).slice(2)}</td>
              <td>
                <button
                  type="button"
                  class="value"
                  data-address={address}
                  aria-pressed={address === chosen}
                  tabIndex={address === chosen ? 0 : -1}
                  onClick={() => onChoose(address)}
                  onKeyDown={(event) => moveFrom(address, event)}
                >
                  {hex(word).slice(2)}
                </button>
              </td>
              <td>{text}</td>
              <td>
                {index === 0 && (
                  <button
                    type="button"
                    class="value source"
                    tabIndex={address === chosen ? 0 : -1}
                    title={`${statement.file}:${statement.line}: ${statement.text}`}
                    onClick={() => workbench.goTo(statement)}
                  >
                    <span class="faint">{statement.line}</span> {statement.text}
                  </button>
                )}
              </td>
            </tr>
          )),
        )}
      </tbody>
    </table>
  );
}

export function CodePanel({ frame }: { readonly frame: Frame }): JSX.Element {
  const { runner } = useWorkbench();
  const statements = runner.loaded.value?.program?.statements ?? [];
  const pc = frame.state === "running" && typeof runner.speed.value !== "number" ? undefined : frame.registers.pc;
  // A choice lasts until the program moves.
  const [choice, setChoice] = useState<{ readonly pc: number | undefined; readonly address: number } | undefined>(
    undefined,
  );
  const indexOf = (address: number | undefined): number =>
    statements.findIndex(({ words }) => words.some((word) => word.address === address));
  const wanted = choice && choice.pc === pc ? choice.address : pc;
  const index = Math.max(0, indexOf(wanted));
  const { words = [] } = statements[index] ?? {};
  const chosen = words.find(({ address }) => address === wanted) ?? words[0];
  const start = index - (index % PAGE);
  const choose = (address: number | undefined): void => {
    if (address !== undefined && indexOf(address) >= 0) setChoice({ pc, address });
  };
  const listing = useMemo(
    () => (
      <Listing statements={statements.slice(start, start + PAGE)} pc={pc} chosen={chosen?.address} onChoose={choose} />
    ),
    [statements, start, pc, chosen],
  );
  const turn = (label: string, to: number): JSX.Element | undefined =>
    statements[to] && (
      <button type="button" class="link" onClick={() => choose(statements[to]?.words[0]?.address)}>
        {label}
      </button>
    );
  return (
    <>
      <div class="scroll">
        {turn("Earlier code", start - 1)}
        {listing}
        {turn("Later code", start + PAGE)}
      </div>
      {chosen && <Fields word={chosen.word} />}
    </>
  );
}
