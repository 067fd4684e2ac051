// Defines the subcommands. A heavy one is imported on use, which puts it in a bundle that other runs never read.

import { type Command, Option } from "commander";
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

export type Finish = (work: () => number | Promise<number>, flags: MessageFlags) => Promise<void>;

function defineRun(program: Command, finish: Finish, programArgs: readonly string[]): void {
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

function defineDebug(program: Command, finish: Finish, programArgs: readonly string[]): void {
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

function defineAs(program: Command, finish: Finish): void {
  const as = program
    .command("as")
    .description("assemble one source into an object")
    .argument("<file>", "a source")
    .option("-o, --output <file>", "the object; by default the source's name with .o")
    .option("--listing", "print each line with its address and code; --listing=FILE saves it")
    .addOption(new Option("--listing-file <file>").hideHelp());
  addBuildOptions(as).action((file: string, flags: AsFlags) => finish(() => asCommand(file, flags), flags));
}

function defineLd(program: Command, finish: Finish): void {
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

function defineMars(program: Command, finish: Finish, words: readonly string[]): void {
  program
    .command("mars")
    .description("take MARS's command line, and answer as MARS does")
    .argument("[words...]", "`mips mars h` lists them")
    .action(() => finish(() => marsCommand(words), {}));
}

function defineSpim(program: Command, finish: Finish, words: readonly string[]): void {
  program
    .command("spim")
    .description("take SPIM's command line, and answer as SPIM does")
    .argument("[words...]", "`mips spim -help` lists them")
    .action(() => finish(() => spimCommand(words), {}));
}

/** `passed` is the words that go past the parser: the program's arguments, or all of another tool's command line. */
type Define = (program: Command, finish: Finish, passed: readonly string[]) => void;

export const SUBCOMMANDS: ReadonlyMap<string, Define> = new Map([
  ["run", defineRun],
  ["debug", defineDebug],
  ["as", defineAs],
  ["ld", defineLd],
  ["dump", defineDump],
  ["test", defineTest],
  ["ui", defineUi],
  ["lsp", defineLsp],
  ["mars", defineMars],
  ["spim", defineSpim],
]);
