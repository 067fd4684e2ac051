// Builds a project, and holds its run.

import type { Diagnostic } from "@mipskit/diagnostics";
import { writeElf } from "@mipskit/elf";
import { type Built, build, isRunnable } from "@mipskit/pipeline";
import type { Sources } from "../project/sources.ts";
import type { Loaded, Start } from "./protocol.ts";
import { Run } from "./run.ts";
import { statementsOf } from "./views.ts";
import { workspaceOf } from "./workspace.ts";

const MAX_LABELS = 200;

function buildSources(sources: Sources): Built {
  const workspace = workspaceOf(sources);
  const inputs = sources.roots.flatMap((name) => {
    const bytes = workspace.read(name);
    return bytes instanceof Uint8Array ? [{ name, bytes, isImplied: true }] : [];
  });
  return build(inputs, workspace, sources.settings);
}

export class MachineService {
  run: Run | undefined = undefined;

  load(start: Start): Loaded {
    const built = buildSources(start);
    const { diagnostics, layout } = built;
    this.run = isRunnable(built) ? new Run(built, start) : undefined;
    if (!this.run) return { diagnostics };
    const { machine, map } = this.run.session;
    const dataLabels = map.labels.all.filter(({ isData }) => isData).slice(0, MAX_LABELS);
    const data = machine.executable.sections.find(({ name }) => name === ".data")?.address ?? layout.data;
    const regions = {
      ".data": data,
      heap: machine.space.heap.start,
      ".text": machine.space.code[0]?.start ?? layout.text,
      devices: layout.devices,
    };
    return {
      diagnostics,
      program: { statements: statementsOf(machine, map), dataLabels: dataLabels.map(({ name }) => name), regions },
    };
  }

  async unload(): Promise<void> {
    const { run } = this;
    this.run = undefined;
    await run?.pause();
  }

  writtenFile(name: string): Uint8Array | undefined {
    return this.run?.host.files.get(name);
  }

  executable(sources: Sources): { bytes: Uint8Array | undefined; diagnostics: readonly Diagnostic[] } {
    const { executable, diagnostics } = buildSources(sources);
    return { bytes: executable && writeElf(executable), diagnostics };
  }
}
