// The world of a program in the page: the project's files in memory, a real clock, and a person at the console.

import type { Cpu } from "@mipskit/emulator";
import { Register } from "@mipskit/isa";
import { type InputMode, MemoryHost, type Note, type Stream } from "@mipskit/runtime";
import type { NamedText } from "../project/sources.ts";
import type { Dialog, Frame } from "./protocol.ts";
import { legible } from "./screen.ts";
import { Transcript } from "./transcript.ts";

const CONFIRM_DIALOG = 50;
const FIRST_MESSAGE_DIALOG = 55;
const CONFIRM_HINT = " [yes/no/cancel] ";
/** This bounds what a flood can pile up between two frames. */
const MAX_NOTES = 32;
const MAX_DIALOG_LENGTH = 2000;

const isEchoed = (byte: number): boolean => byte >= 0x20 || byte === 0x09 || byte === 0x0a;

export class PageHost extends MemoryHost {
  readonly transcript = new Transcript();
  /** A message dialog is open, and the program must not go on until it is dismissed. */
  showsMessage = false;
  /** The program's, from when it is launched. */
  cpu: Cpu | undefined = undefined;
  private notes: Frame["notes"][number][] = [];
  private readonly typed: Uint8Array[] = [];
  private lastDialog: { step: number; kind: Dialog["kind"]; text: string } | undefined = undefined;
  private lastMode: InputMode | "poll" = "line";
  private wakeTime: { step: number; time: number } | undefined = undefined;

  constructor(
    files: readonly NamedText[],
    private readonly onMessage: () => void,
  ) {
    super({ files: files.map(({ name, text }) => [name, text]), seed: Math.floor(Math.random() * 2 ** 32) });
  }

  get wantsKeys(): boolean {
    return this.lastMode === "key" || this.lastMode === "poll";
  }

  /** The open message, or else the question of the running syscall, if it has asked one. */
  get dialog(): Dialog | undefined {
    const { lastDialog } = this;
    const isOpen = lastDialog?.kind === "message" ? this.showsMessage : lastDialog?.step === this.step;
    if (!lastDialog || !isOpen) return undefined;
    return { kind: lastDialog.kind, text: legible(lastDialog.text.replace(CONFIRM_HINT, "").trimEnd()) };
  }

  /** For when the past has been changed, and what followed it will not happen. */
  forgetFuture(): void {
    this.transcript.forgetFrom(this.step);
    this.lastDialog = this.wakeTime = undefined;
  }

  /** An empty text is the end of the input. */
  type(text: string): void {
    this.typed.push(new TextEncoder().encode(text));
  }

  takeNotes(): Frame["notes"] {
    return this.notes.splice(0);
  }

  override write(stream: Stream, bytes: Uint8Array): void {
    this.transcript.add(this.step, stream === "stdout" ? "stdout" : "stderr", bytes);
    if (stream === "dialog") this.addToDialog(new TextDecoder().decode(bytes));
  }

  override readInput(mode: InputMode): Uint8Array | undefined {
    this.lastMode = mode;
    const bytes = this.typed.shift();
    if (bytes) this.transcript.add(this.step, "input", bytes.filter(isEchoed));
    return bytes;
  }

  override pollInput(): Uint8Array | undefined {
    this.lastMode = "poll";
    return this.typed.shift();
  }

  override now(): number {
    return Date.now();
  }

  override uptime(): number {
    return performance.now();
  }

  override sleep(milliseconds: number): number {
    if (this.wakeTime?.step !== this.step) this.wakeTime = { step: this.step, time: this.uptime() + milliseconds };
    return Math.max(0, this.wakeTime.time - this.uptime());
  }

  playNote(note: Note): void {
    if (this.notes.length < MAX_NOTES) this.notes.push({ ...note, time: Date.now() });
  }

  private get step(): number {
    return this.cpu?.steps ?? 0;
  }

  /** One syscall writes its text in several parts. */
  private addToDialog(text: string): void {
    if (this.lastDialog?.step !== this.step) {
      const service = this.cpu?.gpr(Register.V0) ?? 0;
      const kind = service === CONFIRM_DIALOG ? "confirm" : service < FIRST_MESSAGE_DIALOG ? "ask" : "message";
      this.lastDialog = { step: this.step, kind, text: "" };
      this.showsMessage = kind === "message";
      if (this.showsMessage) this.onMessage();
    }
    this.lastDialog.text = (this.lastDialog.text + text).slice(0, MAX_DIALOG_LENGTH);
  }
}
