// `mips debug`: builds the program, and puts the debugger's commands on the terminal.

import { fstatSync, openSync } from "node:fs";
import { isatty } from "node:tty";
import { type Debuggee, Interpreter, Session, type Task, withoutComment } from "@mipskit/debugger";
import { type Diagnostic, describeNonSource, SourceFile } from "@mipskit/diagnostics";
import { build, isRunnable, launch } from "@mipskit/pipeline";
import type { Host } from "@mipskit/runtime";
import { describeFileError } from "../files/file-errors.ts";
import { Disk } from "../files/inputs.ts";
import { delayFor } from "../host/drive.ts";
import { attempt } from "../host/errors.ts";
import { STDIN } from "../host/input-source.ts";
import { buildOptionsOf, launchOptionsOf, type MachineFlags } from "../options/flags.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { formatDiagnostic, refuseFailedOutput, STDOUT, showDiagnostics, wantsColor } from "../terminal.ts";
import { type CommandSource, DebugHost, pipedCommands, scriptCommands, typedCommands } from "./debug-input.ts";

export interface DebugFlags extends MachineFlags {
  readonly commands?: string;
  readonly stdin?: string;
}

function openForReading(path: string): number {
  const opened = attempt(() => openSync(path, "r"));
  const result = typeof opened === "number" && fstatSync(opened).isDirectory() ? "EISDIR" : opened;
  if (typeof result === "number") return result;
  throw new Refusal(Status.FileProblem, `cannot read ${path}: ${describeFileError(result)}`);
}

/** As in gdb, an empty line in a script repeats nothing. */
function readScript(disk: Disk, path: string): string[] {
  const { text } = new SourceFile(path, disk.readInput(path).bytes);
  if (describeNonSource(text)) throw new Refusal(Status.FileProblem, `cannot read ${path}: it is not plain text`);
  return text.split("\n").map(withoutComment).filter(Boolean);
}

export interface Debugged {
  readonly terminal: DebugHost;
  /** What the program runs on, if not the terminal itself. */
  readonly host?: Host;
  launch(host: Host, warn: (diagnostic: Diagnostic) => void): Debuggee;
}

class Debugger {
  private readonly host: DebugHost;
  private readonly hasOwnInput: boolean;
  private readonly session: Session;
  private readonly interpreter: Interpreter;

  constructor(
    { terminal, host = terminal, launch }: Debugged,
    private readonly flags: DebugFlags,
  ) {
    const color = wantsColor(flags, STDOUT) ? "always" : "never";
    const format = (diagnostic: Diagnostic): string => formatDiagnostic(diagnostic, { ...flags, color });
    const warn = (diagnostic: Diagnostic): void => terminal.say(format(diagnostic));
    this.host = terminal;
    this.hasOwnInput = host !== terminal || flags.stdin !== undefined;
    const repeatsInput = this.hasOwnInput || (flags.commands !== undefined && !isatty(STDIN));
    this.session = new Session(host, (inner) => launch(inner, warn), { repeatsInput });
    this.interpreter = new Interpreter(this.session, format);
  }

  async converse(script: readonly string[] | undefined): Promise<void> {
    const { host, interpreter } = this;
    const nextCommand = script === undefined ? this.standardInput() : scriptCommands(host, script);
    host.say(interpreter.greeting());
    while (!interpreter.hasQuit && !host.outputError) {
      const line = await nextCommand();
      if (line === undefined) return;
      host.say(await this.perform(interpreter.execute(line)));
    }
  }

  private standardInput(): CommandSource {
    const { host } = this;
    const kind = isatty(STDIN) ? "terminal" : "pipe";
    const isShared = !this.hasOwnInput;
    if (isShared) host.sharing = kind;
    if (kind === "pipe") return pipedCommands(host, isShared ? host : new DebugHost());
    host.say("Type `help` for the commands, `step` to begin, or `continue` to run.\n");
    return typedCommands(host, this.interpreter);
  }

  /** Runs a command in slices, between which output appears, input arrives and Ctrl-C is heard. */
  private async perform(task: Task<string>): Promise<string> {
    const { host, session } = this;
    const { timeout = Infinity } = this.flags;
    const deadline = host.uptime() + timeout * 1000;
    const interrupt = (): void => {
      // The terminal has echoed `^C`.
      if (isatty(STDIN) && isatty(STDOUT)) host.isAtLineStart = false;
      session.interrupt();
      host.wake();
    };
    process.on("SIGINT", interrupt);
    try {
      for (let progress = task.next(); ; progress = task.next()) {
        if (progress.done) return progress.value;
        host.flush();
        await host.wait(Math.min(delayFor(progress.value), deadline - host.uptime()));
        const isLate = host.uptime() >= deadline;
        if (isLate) host.say(`This command has reached the time limit of ${timeout} s.\n`);
        if (isLate || host.outputError) session.interrupt();
      }
    } finally {
      process.off("SIGINT", interrupt);
    }
  }
}

export async function debugProgram(debugged: Debugged, flags: DebugFlags, script?: readonly string[]): Promise<number> {
  try {
    await new Debugger(debugged, flags).converse(script);
  } finally {
    debugged.terminal.release();
  }
  refuseFailedOutput(debugged.terminal.outputError);
  return Status.Success;
}

export async function debugCommand(
  files: readonly string[],
  args: readonly string[],
  flags: DebugFlags,
): Promise<number> {
  const disk = new Disk();
  const built = build(disk.readInputs(files), disk, buildOptionsOf(flags));
  showDiagnostics(built.diagnostics, flags);
  if (!isRunnable(built)) return Status.BuildFailed;
  const script = flags.commands === undefined ? undefined : readScript(disk, flags.commands);
  const stdin = flags.stdin === undefined ? STDIN : openForReading(flags.stdin);
  // The machine's clock would run on at the prompt, so the debugger keeps the time limit instead.
  const options = { ...launchOptionsOf({ ...flags, timeout: Infinity }), programName: files[0], args };
  const terminal = new DebugHost({ files: flags.files, stdin });
  return debugProgram({ terminal, launch: (host, warn) => launch(built, host, { ...options, warn }) }, flags, script);
}
