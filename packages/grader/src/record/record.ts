// Fills in a spec's expected values from what the teacher's own solution does.

import { FIRST_FLOAT_REGISTER, Register } from "@mipskit/isa";
import { decodeItems, encodeBlock, isScalar, readItems, readString } from "../blocks.ts";
import type { Submission } from "../build/builds.ts";
import { Grader } from "../grader.ts";
import { asUtf8, fileAfter } from "../judge/output.ts";
import { resultRegister } from "../judge/values.ts";
import type { PlacedBlock } from "../run/caller.ts";
import { readRegister } from "../run/registers.ts";
import { isUntouched } from "../run/stage.ts";
import { runTrial, type Trial } from "../run/trial.ts";
import type { Document, Path } from "../spec/document.ts";
import type { Block, Call, Spec, Value } from "../spec/model.ts";
import { expectsNothing } from "../spec/read-tests.ts";
import { FORM_NAMES } from "../spec/schema.ts";
import { Editor } from "./editor.ts";
import { bareLiteral, loneLiteral, quoted, textLiteral, valueLiteral } from "./toml-text.ts";

const LONGEST_STRING = 1 << 16;

/** The spec's new text. A test that the solution does not finish is left as it is. */
export function record(spec: Spec, document: Document, solution: Submission): string {
  const grader = new Grader(spec);
  const editor = new Editor(document);
  for (const [index, test] of spec.tests.entries()) {
    const staged = grader.stage(solution, test);
    if (!("errors" in staged)) new Recorder(editor, ["test", index], runTrial(staged)).record();
  }
  return editor.finish();
}

class Recorder {
  constructor(
    private readonly editor: Editor,
    private readonly table: Path,
    private readonly trial: Trial,
  ) {}

  record(): void {
    const { test, host, ending, machine, addresses } = this.trial;
    const { expected, call } = test;
    if (ending.kind !== "exited") return;
    const status = ending.status & 0xff;
    if (call) this.recordCall(call);
    const isSilenceExpected = !call && expectsNothing(test);
    if (expected.stdout !== undefined || host.stdout.length > 0 || isSilenceExpected)
      this.setText(["stdout"], host.stdout);
    if (expected.stderr !== undefined) this.setText(["stderr"], host.stderr);
    if (expected.status !== undefined || status !== 0) this.set(["exit_status"], String(status));
    for (const [name] of expected.files) this.setText(["files_after", name], fileAfter(this.trial, name));
    for (const { key, register, value } of expected.registers) {
      this.setValue(["registers", key], readRegister(machine.cpu, register, value.kind));
    }
    for (const { key, label, offset, value } of expected.memory) {
      this.setValue(["memory", key], this.blockAt((addresses.get(label) ?? 0) + offset, value));
    }
  }

  private recordCall({ returns, args }: Call): void {
    const { blocks, machine, host } = this.trial;
    const changed = blocks.filter((block) => block.after || this.hasChanged(block));
    for (const block of changed) this.recordAfter(block);
    // What a function leaves in `$v0` may be scraps, if it has some other effect.
    const hasOtherEffect = changed.length > 0 || host.stdout.length > 0;
    const like = returns ?? (hasOtherEffect ? undefined : this.guessResult(args));
    if (!like) return;
    const result = isScalar(like)
      ? readRegister(machine.cpu, resultRegister(like), like.kind)
      : this.blockAt(machine.cpu.gpr(Register.V0) >>> 0, like);
    this.setValue(["returns"], result);
  }

  private guessResult(args: Call["args"]): Value | undefined {
    const wasSet = (register: number): boolean => !isUntouched(this.trial, this.trial.machine.cpu, register);
    const hasDoubles = args.some((each) => (each.kind === "block" ? each.contents : each).kind.startsWith("double"));
    if (wasSet(Register.V0)) return { kind: "integer", value: 0 };
    return wasSet(FIRST_FLOAT_REGISTER) ? { kind: hasDoubles ? "double" : "float", value: 0 } : undefined;
  }

  private hasChanged({ address, size, contents }: PlacedBlock): boolean {
    const { memory } = this.trial.machine;
    const before = encodeBlock(contents, memory.endian);
    return memory.peek(address, size).some((byte, index) => byte !== (before[index] ?? 0));
  }

  private recordAfter({ index, address, size, contents, after }: PlacedBlock): void {
    const { editor } = this;
    const { memory } = this.trial.machine;
    const { kind } = contents;
    const whole: Block = kind === "string" ? contents : { kind, items: decodeItems(kind, memory.peek(address, size)) };
    const now = this.blockAt(address, after ?? whole);
    const path = [...this.table, "args", index];
    const type = editor.document.at(path)?.node.type;
    const isBare = type === "TOMLValue" || type === "TOMLArray";
    if (isBare) editor.set(path, `{ ${kind} = ${editor.document.textAt(path)}, after = ${bareLiteral(now)} }`);
    else if (after) this.setValue(["args", index, "after"], now);
    else editor.set([...path, "after"], bareLiteral(now));
  }

  private blockAt(address: number, like: Block): Block {
    const { memory } = this.trial.machine;
    if (like.kind === "string") return { ...like, text: readString(memory, address, like, LONGEST_STRING) };
    return { ...like, items: readItems(memory, address, like) };
  }

  /** In the form that the teacher has chosen for it. */
  private setValue(keys: Path, value: Value): void {
    const form = FORM_NAMES.find((name) => this.typeAt([...keys, name]));
    const place = form ? [...keys, form] : keys;
    const type = this.typeAt(place);
    if (form === "char") this.set(place, quoted(String.fromCharCode(Number(loneLiteral(value)) & 0xff)));
    else if (type === "TOMLValue") this.set(place, loneLiteral(value));
    else this.set(place, type === "TOMLArray" ? bareLiteral(value) : valueLiteral(value));
  }

  /** A pattern, or a file that the spec names, is the teacher's own work and stays. */
  private setText(keys: Path, bytes: Uint8Array | undefined): void {
    const text = bytes && asUtf8(bytes);
    const isInFile = this.typeAt([...keys, "file"]) !== undefined;
    if (text !== undefined && !isInFile && this.trial.test.matching.compare !== "pattern")
      this.set(keys, textLiteral(text));
  }

  private typeAt(keys: Path): string | undefined {
    return this.editor.document.at([...this.table, ...keys])?.node.type;
  }

  private set(keys: Path, literal: string): void {
    this.editor.set([...this.table, ...keys], literal);
  }
}
