// Defines the subcommands. A heavy one is imported on use, which puts it in a bundle that other runs never read.

import { printable } from "@mipskit/diagnostics";
import { Command, CommanderError, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { type AsFlags, asCommand } from "./commands/as.ts";
import type { DebugFlags } from "./commands/debug.ts";
import { type DumpFlags, dumpCommand } from "./commands/dump.ts";
import { type LdFlags, ldCommand } from "./commands/ld.ts";
import { marsCommand } from "./commands/mars.ts";
import { type RunFlags, runCommand } from "./commands/run.ts";
import { spimCommand } from "./commands/spim.ts";
import type { TestFlags } from "./commands/test.ts";
import type { UiFlags } from "./commands/ui.ts";
import { DUMP_FORMATS } from "./dump/format-names.ts";
import { REPORT_FORMATS } from "./grading/format-names.ts";
import {
  addBuildOptions,
  addLinkOptions,
  addMachineOptions,
  choice,
  colorOption,
  type MessageFlags,
} from "./options/flags.ts";
import * as values from "./options/values.ts";
import { isRefusal } from "./refusal.ts";
import { Status } from "./status.ts";
import { STDERR, STDOUT, showDiagnostics, write } from "./terminal.ts";

type Finish = (work: () => number | Promise<number>, flags: MessageFlags) => Promise<void>;

function defineRun(program: Command, programArgs: readonly string[], finish: Finish): void {
  const command = program
    .command("run")
    .description("assemble, link and run a program")
    .usage("[options] <files...> [-- arguments...]")
    .argument("<files...>", "sources, objects, archives, a folder or an executable");
  addMachineOptions(command)
    .option("--trace", "show each instruction and what it changes")
    .option("--stats", "count instructions by kind and by function")
    .option("--report <file>", "write how the run ended, as JSON")
    .option("--gdb <port>", "wait for gdb on this port of 127.0.0.1; 0 picks a free one", values.port)
    .optionsGroup("Bitmap display:")
    .option("--bitmap <file>", "save the display as a PNG when the run ends")
    .option("--bitmap-size <WxH>", "its size in pixels; 512x256 by default", values.dimensions)
    .option("--bitmap-unit <WxH>", "the pixels that one word colours; 1x1 by default", values.dimensions)
    .option("--bitmap-base <address>", "its first word; 0x10010000 by default", values.address)
    .action((files: string[], flags: RunFlags) => finish(() => runCommand(files, programArgs, flags), flags));
}

function defineDebug(program: Command, programArgs: readonly string[], finish: Finish): void {
  const command = program
    .command("debug")
    .description("step through a program, forwards and backwards")
    .usage("[options] <files...> [-- arguments...]")
    .argument("<files...>", "sources, objects, a folder or an executable")
    .option("--commands <file>", "run the debugger's commands in this file, and exit")
    .option("--stdin <file>", "the program's input");
  addMachineOptions(command).action((files: string[], flags: DebugFlags) =>
    finish(async () => (await import("./commands/debug.ts")).debugCommand(files, programArgs, flags), flags),
  );
}

function defineSteps(program: Command, finish: Finish): void {
  const as = program
    .command("as")
    .description("assemble one source into an object")
    .argument("<file>", "a source")
    .option("-o, --output <file>", "the object; by default the source's name with .o")
    .option("--listing", "print each line with its address and code; --listing=FILE saves it")
    .addOption(new Option("--listing-file <file>").hideHelp());
  addBuildOptions(as).action((file: string, flags: AsFlags) => finish(() => asCommand(file, flags), flags));
  const ld = program
    .command("ld")
    .description("link objects into an executable")
    .argument("<files...>", "objects, archives or sources")
    .option("-o, --output <file>", "the executable; a.out by default")
    .option("--map", "print where everything was put; --map=FILE saves it")
    .addOption(new Option("--map-file <file>").hideHelp());
  addLinkOptions(ld).action((files: string[], flags: LdFlags) => finish(() => ldCommand(files, flags), flags));
}

function defineDump(program: Command, finish: Finish): void {
  const dump = program
    .command("dump")
    .description("show a program's code and data, or save a memory image")
    .argument("<files...>", "sources, objects, a folder or an executable")
    .addOption(choice("--format <name>", "a disassembly with source by default", DUMP_FORMATS))
    .option("--section <name>", ".text, .data, .ktext or .kdata; a memory image is of .text by default")
    .option("-o, --output <file>", "where to write; the standard output by default");
  addLinkOptions(dump).action((files: string[], flags: DumpFlags) => finish(() => dumpCommand(files, flags), flags));
}

function defineTest(program: Command, finish: Finish): void {
  const alone = ["format", "only", "shard", "jobs", "watch"];
  program
    .command("test")
    .description("grade submissions against a spec of tests")
    .argument("<spec>", "a TOML file")
    .argument("<submissions...>", "each a source or a folder")
    .addOption(choice("--format <name>", "of the report; text by default", REPORT_FORMATS))
    .option("-o, --output <file>", "where to write; the standard output by default")
    .option("--only <test>", "run just the test of this name; may be repeated", values.collect)
    .option("--shard <K/N>", "grade only the Kth of every N submissions", values.shard)
    .option("--jobs <n>", "the number of threads; as many as pay by default", values.jobs)
    .option("--watch", "run again whenever a file is saved")
    .addOption(
      new Option("--record", "write the submission's results into the spec, as the expected ones").conflicts(alone),
    )
    .addOption(
      new Option("--debug <test>", "open the test of this name in the debugger").conflicts([
        ...alone,
        "record",
        "output",
      ]),
    )
    .addOption(colorOption())
    .action((spec: string, submissions: string[], flags: TestFlags) =>
      finish(async () => (await import("./commands/test.ts")).testCommand(spec, submissions, flags), flags),
    );
}

function defineLsp(program: Command, finish: Finish): void {
  program
    .command("lsp")
    .description("serve an editor, by the Language Server Protocol on stdio")
    .option("--stdio", "ignored; some clients pass it")
    .option("--clientProcessId <id>", "ignored; some clients pass it")
    .action(() => finish(async () => (await import("./commands/lsp.ts")).lspCommand(), {}));
}

function defineUi(program: Command, finish: Finish): void {
  program
    .command("ui")
    .description("serve the browser workbench, and print its address")
    .argument("[files...]", "sources or a folder to open; Save writes to them")
    .option("--port <port>", "of 127.0.0.1; 4632 by default, and 0 picks a free one", values.port)
    .action((files: string[], flags: UiFlags) =>
      finish(async () => (await import("./commands/ui.ts")).uiCommand(files, flags), {}),
    );
}

/** These follow other tools' rules, so their words go past the parser. */
function defineImitations(program: Command, words: readonly string[], finish: Finish): void {
  program
    .command("mars")
    .description("take MARS's command line, and answer as MARS does")
    .argument("[words...]", "`mips mars h` lists them")
    .action(() => finish(() => marsCommand(words), {}));
  program
    .command("spim")
    .description("take SPIM's command line, and answer as SPIM does")
    .argument("[words...]", "`mips spim -help` lists them")
    .action(() => finish(() => spimCommand(words), {}));
}

function createProgram(): Command {
  return new Command("mips")
    .description("A MIPS32 assembler, linker and emulator. Start with: mips run program.s")
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError("  help: add --help for the commands and their options")
    .configureOutput({
      writeOut: (text) => write(STDOUT, text),
      writeErr: (text) => write(STDERR, text),
      outputError: (text, writeErr) => writeErr(`mips: ${text.split("\n").map(printable).join("\n")}`),
    });
}

export async function runCommandLine(argv: readonly string[]): Promise<number> {
  let status: number = Status.Success;
  const finish: Finish = async (work, flags) => {
    try {
      status = await work();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      showDiagnostics([error.diagnostic], flags);
      status = error.status;
    }
  };
  const split = ["run", "debug"].includes(argv[0] ?? "") && argv.includes("--") ? argv.indexOf("--") : argv.length;
  // An option whose value may be left out would take the next file's name for it.
  const own = argv.slice(0, split).map((word) => word.replace(/^--(map|listing)=/, "--$1-file="));
  const program = createProgram();
  defineRun(program, argv.slice(split + 1), finish);
  defineDebug(program, argv.slice(split + 1), finish);
  defineSteps(program, finish);
  defineDump(program, finish);
  defineTest(program, finish);
  defineLsp(program, finish);
  defineUi(program, finish);
  defineImitations(program, argv.slice(1), finish);
  try {
    await program.parseAsync(["mars", "spim"].includes(argv[0] ?? "") ? argv.slice(0, 1) : own, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Status.Success : Status.Usage;
  }
  return status;
}
