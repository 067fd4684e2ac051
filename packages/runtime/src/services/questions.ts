// MARS's dialog boxes that ask something, as prompts. The answer is a line of input. The end of input is Cancel, and so
// is a line that holds only ASCII's character of that name.

import { Register } from "@mipskit/isa";
import { decodeText } from "../io/encoding.ts";
import { parseJavaFloat, parseJavaInteger, trimAsJava } from "../numbers/parse.ts";
import type { Precision } from "../numbers/precision.ts";
import type { System } from "../system.ts";
import { setFloatResult } from "./floats.ts";
import { printString, storeString } from "./guest-memory.ts";
import { takeLineToStore } from "./reading.ts";
import { F0, failed, type Outcome, type Service } from "./service.ts";

const { A0, A1, A2 } = Register;

enum Choice {
  Yes = 0,
  No = 1,
  Cancel = 2,
}

enum Status {
  Good = 0,
  Unreadable = -1,
  Cancelled = -2,
  Empty = -3,
  CutShort = -4,
}

export const DIALOG_CANCEL = "\x18";

/** A program that asks again after every Cancel would otherwise never end. */
const MOST_UNANSWERED = 100;

/** Shows the message at `$a0`, and calls `answer` once a line has arrived or the input has ended. */
function asking(hint: string, answer: (system: System) => Outcome): Service["serve"] {
  return (system, isRetry) => {
    const { input, output } = system;
    if (!isRetry) {
      const obstacle = printString(system, "dialog", A0);
      if (obstacle) return obstacle;
      output.printText("dialog", hint);
    }
    const obstacle = input.awaitLine();
    if (obstacle) return obstacle;
    if (input.isExhausted && ++input.state.unanswered > MOST_UNANSWERED) return failed({ kind: "end-of-input" });
    return answer(system);
  };
}

function confirm({ cpu, input }: System): undefined {
  const text = trimAsJava(decodeText(input.takeLine()));
  if (/^(y|0$)/i.test(text)) cpu.setGpr(A0, Choice.Yes);
  else cpu.setGpr(A0, /^(n|1$)/i.test(text) ? Choice.No : Choice.Cancel);
}

/** Sets the status, and returns the number or 0. */
function takeNumber({ cpu, input }: System, parse: (text: string) => number | string | undefined): number {
  const text = input.isExhausted ? DIALOG_CANCEL : decodeText(input.takeLine());
  const value = parse(trimAsJava(text));
  const failure = text === DIALOG_CANCEL ? Status.Cancelled : text === "" ? Status.Empty : Status.Unreadable;
  cpu.setGpr(A1, typeof value === "number" ? Status.Good : failure);
  return typeof value === "number" ? value : 0;
}

function answerFloat(system: System, precision: Precision): undefined {
  const value = takeNumber(system, (text) => parseJavaFloat(text, precision));
  setFloatResult(system.cpu, precision, value);
}

function answerString(system: System): Outcome {
  const { cpu } = system;
  if (system.input.isExhausted) return void cpu.setGpr(A1, Status.Cancelled);
  const line = takeLineToStore(system);
  if (decodeText(line) === `${DIALOG_CANCEL}\n`) return void cpu.setGpr(A1, Status.Cancelled);
  if (line.length === 1) return void cpu.setGpr(A1, Status.Empty);
  const size = cpu.gpr(A2);
  const status = line.length > size ? Status.CutShort : Status.Good;
  return storeString(system, A1, size, line) ?? void cpu.setGpr(A1, status);
}

export const QUESTIONS: readonly Service[] = [
  {
    number: 50,
    name: "confirm_dialog",
    reads: [A0],
    writes: [A0],
    help: "Asks the question at address $a0, and puts 0 (yes), 1 (no) or 2 (cancel) in $a0",
    serve: asking(" [yes/no/cancel] ", confirm),
  },
  {
    number: 51,
    name: "input_dialog_int",
    reads: [A0],
    writes: [A0, A1],
    help: "Asks the question at address $a0 for an integer in $a0; $a1 is 0, -1 (unreadable), -2 (cancelled) or -3 (empty)",
    serve: asking(" ", (system) => void system.cpu.setGpr(A0, takeNumber(system, parseJavaInteger))),
  },
  {
    number: 52,
    name: "input_dialog_float",
    reads: [A0],
    writes: [F0, A1],
    help: "Asks the question at address $a0 for a float in $f0; $a1 is as for input_dialog_int",
    serve: asking(" ", (system) => answerFloat(system, "single")),
  },
  {
    number: 53,
    name: "input_dialog_double",
    reads: [A0],
    writes: [F0, F0 + 1, A1],
    help: "Asks the question at address $a0 for a double in $f0; $a1 is as for input_dialog_int",
    serve: asking(" ", (system) => answerFloat(system, "double")),
  },
  {
    number: 54,
    name: "input_dialog_string",
    reads: [A0, A1, A2],
    writes: [A1],
    help: "Asks the question at address $a0 for a string, stored in $a2 bytes at address $a1; $a1 becomes 0, -2 (cancelled), -3 (empty) or -4 (cut short)",
    serve: asking(" ", answerString),
  },
];
