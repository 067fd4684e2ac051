// Puts a built program on its dialect's machine, with all that is needed to explain how the run ends.

import { Monitor, ProgramMap, type ReplayBudget } from "@mipskit/debugger";
import type { Diagnostic } from "@mipskit/diagnostics";
import type { Executable } from "@mipskit/elf";
import { type Host, Journal, Machine, type MachineOptions } from "@mipskit/runtime";
import type { Built } from "./build.ts";
import { machineOptions } from "./presets/machines.ts";

export type Program = Built & { readonly executable: Executable };

export interface LaunchOptions
  extends Pick<
    MachineOptions,
    "limits" | "programName" | "args" | "environment" | "seed" | "engine" | "recycler" | "staging"
  > {
  /** The user's own environment, which a Linux process inherits. A simulator's addresses must not depend on it. */
  readonly inherited?: Readonly<Record<string, string | undefined>>;
  readonly check?: boolean | undefined;
  readonly stats?: boolean | undefined;
  readonly trace?: ((line: string) => void) | undefined;
  readonly replay?: ReplayBudget;
  /** In bytes. A run whose record outgrows it is explained without a replay. */
  readonly journalCapacity?: number;
  readonly warn: (diagnostic: Diagnostic) => void;
  /** For a caller that needs another machine than the dialect's. */
  readonly adjustMachine?: (standard: MachineOptions) => MachineOptions;
}

export interface Launched {
  readonly machine: Machine;
  readonly journal: Journal;
  readonly map: ProgramMap;
  readonly monitor: Monitor;
}

export function isRunnable(built: Built): built is Program {
  return built.executable !== undefined;
}

export function launch(
  { executable, settings, layout, sources }: Program,
  host: Host,
  options: LaunchOptions,
): Launched {
  const {
    limits,
    programName,
    args,
    seed,
    engine,
    recycler,
    staging,
    check,
    stats,
    trace,
    replay,
    warn,
    adjustMachine,
  } = options;
  const preset = machineOptions(settings, layout);
  const inherited = Object.entries((preset.platform === "linux" && options.inherited) || {});
  const environment = options.environment ?? inherited.map(([name, value]) => `${name}=${value}`);
  const standard = { ...preset, limits, programName, args, environment, seed, engine, recycler, staging };
  const journal = new Journal(host, options.journalCapacity);
  const machine = new Machine(executable, adjustMachine?.(standard) ?? standard, journal.host());
  const map = new ProgramMap(executable, (line) => sources.sourceOf(line));
  return { machine, journal, map, monitor: new Monitor(machine, map, { journal, check, stats, trace, replay, warn }) };
}
