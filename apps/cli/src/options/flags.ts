// The options that several subcommands share: their definitions, and the values that commander makes of them.

import { type BuildOptions, DIALECTS, LAYOUTS, type LaunchOptions, type Settings } from "@mipskit/pipeline";
import { type Command, Option } from "commander";
import type { FilePolicy } from "../host/files.ts";
import { chooseEngine } from "./engine.ts";
import * as values from "./values.ts";

export interface MessageFlags {
  readonly diagnostics?: "text" | "json";
  readonly color?: "auto" | "always" | "never";
}

export interface BuildFlags extends Partial<Settings>, MessageFlags {
  readonly encoding?: string;
  readonly include?: readonly string[];
  readonly library?: readonly string[];
  readonly libraryPath?: readonly string[];
  readonly libc?: boolean;
  readonly maxMemory?: number;
}

export interface MachineFlags extends BuildFlags {
  readonly seed?: number;
  readonly engine?: "auto" | "interpreter";
  readonly maxSteps?: number;
  readonly timeout?: number;
  readonly stackSize?: number;
  readonly maxOutput?: number;
  readonly files?: FilePolicy;
  readonly check?: boolean;
}

export const choice = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

export const colorOption = (): Option =>
  choice("--color <when>", "auto colours a terminal, unless NO_COLOR is set", ["auto", "always", "never"]);

export function addBuildOptions(command: Command): Command {
  return command
    .optionsGroup("Source:")
    .addOption(choice("--dialect <name>", "whose rules to follow; course runs what either tool runs", DIALECTS))
    .option("--encoding <name>", "the sources' encoding, if not UTF-8, UTF-16 or Windows-1252", values.encoding)
    .option("-I, --include <folder>", "another folder in which .include looks", values.collect)
    .optionsGroup("Messages:")
    .addOption(choice("--diagnostics <format>", "json gives one object a line", ["text", "json"]))
    .addOption(colorOption())
    .optionsGroup("Machine:")
    .option("--delay-slots", "run the instruction after a branch before the branch acts")
    .addOption(choice("--endian <order>", "the byte order; little by default", ["little", "big"]))
    .addOption(choice("--layout <name>", "one of MARS's memory configurations", LAYOUTS))
    .option("--text-base <address>", "where .text starts", values.address)
    .option("--data-base <address>", "where .data starts", values.address)
    .option("--entry <label>", "where the program starts")
    .option("--writable-text", "let the program change its own code");
}

export function addLinkOptions(command: Command): Command {
  return addBuildOptions(command)
    .optionsGroup("Libraries:")
    .option("--libc", "link the installed C library, libm and libgcc; implies --dialect=gnu")
    .option("-l, --library <name>", "link the archive libNAME.a", values.collect)
    .option("-L, --library-path <folder>", "another folder in which -l and --libc look", values.collect);
}

export function addMachineOptions(command: Command): Command {
  return addLinkOptions(command)
    .optionsGroup("Machine:")
    .option("--seed <n>", "make the random syscalls repeat from run to run", values.seed)
    .addOption(choice("--engine <name>", "how instructions are run", ["auto", "interpreter"]))
    .optionsGroup("Limits:")
    .option("--max-steps <n>", "stop after this many instructions", values.count)
    .option("--timeout <seconds>", "stop after this long", values.seconds)
    .option("--max-memory <size>", "the program's memory; 512M by default", values.size)
    .option("--stack-size <size>", "the program's stack; 8M by default", values.size)
    .option("--max-output <size>", "stop after this much output", values.size)
    .addOption(choice("--files <where>", "which files the program may open; any by default", ["any", "cwd", "none"]))
    .optionsGroup("Insight:")
    .option("--check", "warn of values never set, broken calling conventions and overruns");
}

export function buildOptionsOf(flags: BuildFlags): BuildOptions {
  return { ...flags, includeFolders: flags.include, libraries: flags.library, libraryFolders: flags.libraryPath };
}

export function launchOptionsOf(flags: MachineFlags): Omit<LaunchOptions, "warn"> {
  const {
    maxSteps: steps,
    timeout: seconds,
    maxMemory: memory,
    stackSize: stack,
    maxOutput: output,
    seed,
    check,
  } = flags;
  const engine = chooseEngine(flags.engine);
  return { limits: { steps, seconds, memory, stack, output }, seed, check, engine, inherited: process.env };
}
