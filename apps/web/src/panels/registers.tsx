// The registers, with those that the last move changed marked.

import { FIRST_FLOAT_REGISTER, HI, hex, LO, registerName } from "@mipskit/isa";
import { formatJava } from "@mipskit/runtime";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../components/choice.tsx";
import { Tabs } from "../components/tabs.tsx";
import type { Radix } from "../state/view.ts";
import { useWorkbench } from "../state/workbench.ts";
import type { Frame, Registers } from "../worker/protocol.ts";
import { RADIXES, showWord } from "./numbers.ts";
import { Value } from "./value.tsx";

const GROUPS = ["Registers", "Floats", "Doubles", "CP0"] as const;

interface Row {
  readonly name: string;
  readonly target?: string;
  readonly shown: string;
  readonly editable?: string;
  readonly title?: string;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function integerRow({ values }: Registers, register: number, radix: Radix): Row {
  const value = values[register] ?? 0;
  const shown = showWord(value, radix);
  const title = `${register < HI ? `$${register} = ` : ""}${value} = ${hex(value)}`;
  return { name: registerName(register), shown, editable: radix === "text" ? hex(value) : shown, title };
}

function floatRow({ values }: Registers, index: number, radix: Radix): Row {
  const bits = values[FIRST_FLOAT_REGISTER + index] ?? 0;
  const editable = formatJava(new Float32Array(Int32Array.of(bits).buffer)[0] ?? 0, "single");
  return {
    name: `$f${index}`,
    shown: radix === "hex" ? hex(bits) : editable,
    editable,
    title: `${editable} = ${hex(bits)}`,
  };
}

function rowsOf(group: (typeof GROUPS)[number], registers: Registers, radix: Radix): Row[] {
  switch (group) {
    case "Registers":
      return [
        ...[...upTo(32), HI, LO].map((register) => integerRow(registers, register, radix)),
        { name: "$pc", shown: hex(registers.pc) },
      ];
    case "Floats":
      return [
        ...upTo(32).map((index) => floatRow(registers, index, radix)),
        { name: "$fcsr", shown: hex(registers.fcsr) },
      ];
    case "Doubles":
      return registers.doubles.map((value, index) => ({
        name: `$f${2 * index}`,
        target: `$d${2 * index}`,
        shown: formatJava(value, "double"),
      }));
    case "CP0":
      return Object.entries(registers.cp0).map(([name, value]) => ({ name: `$${name}`, shown: hex(value) }));
  }
}

export function RegistersPanel({ frame }: { readonly frame: Frame | undefined }): JSX.Element {
  const { view } = useWorkbench();
  const [group, setGroup] = useState<(typeof GROUPS)[number]>("Registers");
  const isShown = view.showsRegisters.value;
  const radix = view.registerRadix.value;
  const rows = frame && isShown ? rowsOf(group, frame.registers, radix) : [];
  const earlier = frame && isShown ? rowsOf(group, frame.earlierRegisters, radix) : [];
  return (
    <div class="registers">
      <div class="bar">
        <Tabs
          label="Kinds of register"
          names={GROUPS}
          chosen={isShown ? group : undefined}
          onChoose={(chosen) => {
            setGroup(chosen);
            view.showRegisters(true);
          }}
        />
        <span class="push" />
        {isShown && (
          <Choice
            label="Show registers as"
            hidesLabel
            value={radix}
            options={RADIXES}
            onChoose={(chosen) => {
              view.registerRadix.value = chosen;
            }}
          />
        )}
        <button
          type="button"
          class="quiet"
          aria-label={`${isShown ? "Hide" : "Show"} registers`}
          onClick={() => view.showRegisters(!isShown)}
        >
          {isShown ? "Hide" : "Show"}
        </button>
      </div>
      {rows.length > 0 && (
        <dl class={`values ${group.toLowerCase()}`}>
          {rows.map(({ name, target = name, ...rest }, index) => (
            <div key={target}>
              <dt>{name}</dt>
              <dd>
                <Value
                  {...rest}
                  target={target}
                  label={name}
                  isFirst={index === 0}
                  hasChanged={name !== "$pc" && rest.shown !== earlier[index]?.shown}
                />
              </dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
