// Reads the command line, runs the subcommand that it names, and gives the exit status.

import { printable } from "@mipskit/diagnostics";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { isRefusal } from "./refusal.ts";
import { Status } from "./status.ts";
import { type Finish, SUBCOMMANDS } from "./subcommands.ts";
import { STDERR, STDOUT, showDiagnostics, write } from "./terminal.ts";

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

/** The words for the parser, and those that go past it. `mars` and `spim` follow those tools' rules. */
function splitWords(argv: readonly string[]): [own: readonly string[], passed: readonly string[]] {
  const [name = "", ...rest] = argv;
  if (name === "mars" || name === "spim") return [[name], rest];
  const split = name === "run" || name === "debug" ? argv.indexOf("--") : -1;
  return split < 0 ? [argv, []] : [argv.slice(0, split), argv.slice(split + 1)];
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
  const [own, passed] = splitWords(argv);
  const program = createProgram();
  const named = SUBCOMMANDS.get(argv[0] ?? "");
  // To define them all takes a millisecond, and only help and a misspelt name need that.
  for (const define of named ? [named] : SUBCOMMANDS.values()) define(program, finish, passed);
  try {
    // An option whose value may be left out would take the next file's name for it.
    await program.parseAsync(
      own.map((word) => word.replace(/^--(map|listing)=/, "--$1-file=")),
      { from: "user" },
    );
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Status.Success : Status.Usage;
  }
  return status;
}
