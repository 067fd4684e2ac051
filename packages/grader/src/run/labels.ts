// Finds the labels that a test names. They need not be global, so several files may have one of a name.

import { type Label, ProgramMap } from "@mipskit/debugger";
import { didYouMean, errorOf, nearest } from "@mipskit/diagnostics";
import { Binding } from "@mipskit/elf";
import type { Program } from "@mipskit/pipeline";
import type { Refused } from "../build/builds.ts";
import { isTeachersFile } from "../build/rules.ts";
import type { Test } from "../spec/model.ts";

function namesIn({ call, memory, expected }: Test): string[] {
  const passed = call?.args.flatMap((argument) => (argument.kind === "label" ? [argument.name] : [])) ?? [];
  return [...(call ? [call.label] : []), ...passed, ...[...memory, ...expected.memory].map(({ label }) => label)];
}

/** The function under test is the submission's, and data that both sides declare is the harness's. Then a global wins. */
function choose(map: ProgramMap, { call, recipe }: Test, name: string): Label | undefined {
  const isCalled = name === call?.label;
  const namesakes = map.labels.named(name).filter(({ isData }) => !(isCalled && isData));
  if (namesakes.length < 2) return namesakes[0];
  const rank = ({ address }: Label): number => {
    const isTeachers = isTeachersFile(recipe, map.rowAt(address)?.file ?? "");
    const isGlobal = map.executable.symbols.some(
      (symbol) => symbol.name === name && symbol.value === address && symbol.binding !== Binding.Local,
    );
    return (isTeachers === isCalled ? 0 : 2) + (isGlobal ? 1 : 0);
  };
  return namesakes.toSorted((a, b) => rank(b) - rank(a))[0];
}

function missing(map: ProgramMap, { call }: Test, name: string): Refused {
  const others = map.labels.all.map((label) => label.name).filter((other) => other !== name);
  const help = didYouMean(nearest(name, others));
  if (name !== call?.label) return { errors: [errorOf(`there is no label \`${name}\`, which the test needs`, help)] };
  const isData = map.labels.named(name).length > 0;
  return { errors: [errorOf(`there is no function \`${name}\` to call`, isData ? "that label is on data" : help)] };
}

/** The address of each. */
export function findLabels(test: Test, { executable, sources }: Program): Map<string, number> | Refused {
  const map = new ProgramMap(executable, (line) => sources.sourceOf(line));
  const addresses = new Map<string, number>();
  for (const name of namesIn(test)) {
    const label = choose(map, test, name);
    if (!label) return missing(map, test, name);
    addresses.set(name, label.address);
  }
  return addresses;
}
