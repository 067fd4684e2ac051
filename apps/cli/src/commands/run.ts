// `mips run`: builds the program, runs it on the terminal, and says how it ended.

import { isatty } from "node:tty";
import { renderStatistics } from "@mipskit/debugger";
import type { Diagnostic } from "@mipskit/diagnostics";
import {
  build,
  type InputFile,
  isRunnable,
  type Launched,
  launch,
  messageOf,
  OUTCOMES,
  type Program,
  type Report,
} from "@mipskit/pipeline";
import { exitStatus, type Host } from "@mipskit/runtime";
import { Disk } from "../files/inputs.ts";
import { refuseOverwritingInput, writeOutput } from "../files/outputs.ts";
import { drive, type RunResult } from "../host/drive.ts";
import { NodeHost } from "../host/node-host.ts";
import { buildOptionsOf, launchOptionsOf, type MachineFlags } from "../options/flags.ts";
import { isRefusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { formatDiagnostic, refuseFailedOutput, STDERR, STDOUT, showDiagnostics } from "../terminal.ts";
import type { BitmapFlags } from "./bitmap.ts";
import type { GdbResult } from "./gdb.ts";

export interface RunFlags extends MachineFlags, BitmapFlags {
  readonly trace?: boolean;
  readonly stats?: boolean;
  readonly report?: string;
  readonly gdb?: number;
}

type Ended = Omit<Report, "diagnostics">;

async function runAlone(host: NodeHost, launched: Launched): Promise<Launched & { result: RunResult }> {
  return { ...launched, result: await drive(launched.machine, host) };
}

function endingOf(result: RunResult | GdbResult, steps: number): Ended {
  if (result.kind === "killed") return { outcome: "limited", status: Status.Killed, steps };
  if (result.kind === "interrupted") return { outcome: "limited", status: Status.Interrupted, steps };
  if (result.kind !== "output-failed") return { outcome: OUTCOMES[result.kind], status: exitStatus(result), steps };
  refuseFailedOutput(result.error);
  return { outcome: "limited", status: Status.Success, steps };
}

class Run {
  readonly disk = new Disk();
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly files: readonly string[],
    private readonly args: readonly string[],
    private readonly flags: RunFlags,
  ) {}

  async buildAndRun(): Promise<Ended> {
    const { disk, flags } = this;
    const inputs = disk.readInputs(this.files);
    const built = build(inputs, disk, buildOptionsOf(flags));
    for (const output of [flags.report, flags.bitmap]) refuseOverwritingInput(output, disk);
    this.diagnostics.push(...built.diagnostics);
    showDiagnostics(built.diagnostics, flags);
    return isRunnable(built) ? this.run(built, inputs) : { outcome: "refused", status: Status.BuildFailed, steps: 0 };
  }

  private async run(program: Program, inputs: readonly InputFile[]): Promise<Ended> {
    const { flags, args } = this;
    const host = new NodeHost({ files: flags.files, seconds: flags.timeout });
    // Through the host, our words keep their place among the program's.
    const say = (text: string): void => {
      const breaksLine = !host.isAtLineStart && isatty(STDOUT) && isatty(STDERR);
      host.write("stderr", Buffer.from(breaksLine ? `\n${text}` : text));
    };
    const warn = (diagnostic: Diagnostic): void => {
      this.diagnostics.push(diagnostic);
      say(formatDiagnostic(diagnostic, flags));
    };
    const trace = flags.trace ? (line: string): void => say(`${line}\n`) : undefined;
    const options = { ...launchOptionsOf(flags), programName: this.files[0], args, stats: flags.stats, trace, warn };
    const start = (on: Host): Launched => launch(program, on, options);
    const { machine, monitor, result } = await (flags.gdb === undefined
      ? runAlone(host, start(host))
      : (await import("./gdb.ts")).runUnderGdb(host, { port: flags.gdb, inputs, launch: start, say }));
    if ("explanation" in result) warn(result.explanation);
    else if (result.kind !== "exited" && result.kind !== "output-failed") warn(monitor.explain(result));
    const statistics = monitor.statistics();
    if (statistics) say(renderStatistics(statistics));
    host.flush();
    if (flags.bitmap)
      writeOutput(flags.bitmap, (await import("./bitmap.ts")).bitmapPng(machine.memory, flags), this.disk);
    return endingOf(result, machine.steps);
  }
}

export async function runCommand(files: readonly string[], args: readonly string[], flags: RunFlags): Promise<number> {
  const run = new Run(files, args, flags);
  const ended = await run.buildAndRun().catch((error: unknown): Ended => {
    if (!isRefusal(error) || error.status === Status.Usage) throw error;
    // The failure may have left some inputs unread, and the report must spare those too.
    if (flags.report) for (const file of files) run.disk.read(file);
    run.diagnostics.push(error.diagnostic);
    showDiagnostics([error.diagnostic], flags);
    return { outcome: "refused", status: error.status, steps: 0 };
  });
  if (flags.report) {
    const report: Report = { ...ended, diagnostics: run.diagnostics.map(messageOf) };
    writeOutput(flags.report, `${JSON.stringify(report, undefined, 2)}\n`, run.disk);
  }
  return ended.status;
}
