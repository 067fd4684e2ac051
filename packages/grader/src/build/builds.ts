// Builds one submission, once for each recipe that its tests need.

import type { Grammar } from "@mipskit/assembler";
import { byteSize, type Diagnostic, describeNonSource, errorOf, SourceFile } from "@mipskit/diagnostics";
import {
  type BuildOptions,
  build,
  type InputFile,
  isRunnable,
  joinPath,
  type Program,
  type Workspace,
} from "@mipskit/pipeline";
import type { Recipe, Test } from "../spec/model.ts";
import { baseName, joinHarness, withIncludes } from "./harness.ts";
import { hiddenForbidden, isTeachersFile, objectionTo } from "./rules.ts";

export interface Submission {
  /** As it was given. */
  readonly name: string;
  /** Its own folder, which is all that `workspace` should reach. */
  readonly folder: string;
  readonly isFolder: boolean;
  /** The paths of its sources, in the order to link them. */
  readonly sources: readonly string[];
  readonly workspace: Workspace;
}

/** There is at least one error. */
export interface Refused {
  readonly errors: readonly Diagnostic[];
}

/** Together these bound the time and memory that building can take. */
const MAX_SOURCES = 32;
const UNSHARED_SOURCES = 4;
const MAX_SOURCE_SIZE = 2 << 20;

const NO_START: BuildOptions = { entry: undefined, needsNoEntry: true, omitsStartUp: true };

const refused = (message: string, help?: string): Refused => ({ errors: [errorOf(message, help)] });

export class Builds {
  private readonly whole = new Map<Recipe, Program | Refused>();
  private readonly bare = new Map<Recipe, Program | Refused>();

  constructor(
    private readonly submission: Submission,
    private readonly grammar: Grammar,
  ) {}

  /** A function can be tested in a file that has nowhere to start. */
  programFor({ recipe, call }: Test): Program | Refused {
    const whole = this.whole.get(recipe) ?? this.build(recipe, {});
    this.whole.set(recipe, whole);
    if (!call || !("errors" in whole)) return whole;
    const bare = this.bare.get(recipe) ?? this.build(recipe, NO_START);
    this.bare.set(recipe, bare);
    return bare;
  }

  private build(recipe: Recipe, extra: BuildOptions): Program | Refused {
    const inputs = this.inputsFor(recipe);
    if ("errors" in inputs) return inputs;
    const { harness, includes, settings } = recipe;
    const share = (limit: number): number => Math.floor(limit / Math.ceil(inputs.length / UNSHARED_SOURCES));
    const built = build([...inputs, ...harness], withIncludes(this.submission.workspace, includes), {
      ...settings,
      ...extra,
      grammar: this.grammar,
      home: this.submission.folder,
      // Both limits are for each source, so several sources share them.
      maxSourceSize: Math.max(...inputs.map(({ bytes }) => 2 * bytes.length), share(MAX_SOURCE_SIZE)),
      maxMemory: share(recipe.maxBytes),
      // Or a `.loc` could pass the submission's code off as the teacher's.
      ownLinesOnly: true,
      objectionTo: (mnemonic, isReal, file) => objectionTo(recipe, mnemonic, isReal, file),
      adjustObjects: (objects) => joinHarness(objects, harness),
    });
    if (!isRunnable(built)) return { errors: built.diagnostics.filter(({ severity }) => severity === "error") };
    const forbidden = hiddenForbidden(recipe, built);
    return forbidden ? { errors: [forbidden] } : built;
  }

  /** A folder may hold copies of the teacher's files, which are passed over. */
  private pathsFor(recipe: Recipe): readonly string[] {
    const { isFolder, folder, sources } = this.submission;
    if (!isFolder) return sources;
    if (recipe.sources) return recipe.sources.map((name) => joinPath(folder, name));
    const isCopy = (path: string): boolean => recipe.harness.some(({ name }) => baseName(name) === baseName(path));
    return sources.filter((path) => !isCopy(path) && !isTeachersFile(recipe, path));
  }

  private inputsFor(recipe: Recipe): InputFile[] | Refused {
    const { isFolder, workspace } = this.submission;
    const paths = this.pathsFor(recipe);
    if (paths.length === 0) return refused("the folder has no source files", "their names end in .s, .asm or .mips");
    if (paths.length > MAX_SOURCES) return refused(`the folder has more than the limit of ${MAX_SOURCES} source files`);
    const inputs: InputFile[] = [];
    let size = 0;
    let isEmpty = true;
    for (const name of paths) {
      // It would be exempt from the course's rules.
      if (isTeachersFile(recipe, name)) return refused(`${name} has the name of one of the assignment's own files`);
      const bytes = workspace.read(name) ?? { problem: "there is no such file" };
      if ("problem" in bytes) return refused(`cannot read ${name}: ${bytes.problem}`);
      size += bytes.length;
      if (size > MAX_SOURCE_SIZE)
        return refused(`the sources are larger than the limit of ${byteSize(MAX_SOURCE_SIZE)}`);
      const { text } = new SourceFile(name, bytes);
      // An object would pass for source, and escape the rules too.
      const instead = describeNonSource(text);
      if (instead) return refused(`${name} is ${instead}, not assembly source`);
      isEmpty &&= text.trim() === "";
      inputs.push({ name, bytes, isImplied: isFolder });
    }
    return isEmpty ? refused("the submission is empty") : inputs;
  }
}
