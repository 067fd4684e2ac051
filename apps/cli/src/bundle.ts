// Loads a bundle of the command with the bytecode that the build saved for it, since compiling is most of a short run.
// V8 refuses bytecode from another version of Node, and then simply compiles.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as CommandLine from "./command-line.ts";
import { attempt } from "./host/errors.ts";

/** All ASCII, which is far quicker to read than UTF-8. */
export const BUNDLE_FILE = "command-line.js";
export const BYTECODE_FILE = "command-line.bytecode";

/** Each takes milliseconds to load, and few runs use it. */
const SLOW_MODULES = /^(?:node:)?(?:child_process|net|readline|tty|v8|zlib)$/;

export interface Bundle extends Pick<typeof CommandLine, "runCommandLine"> {
  readonly script: Script;
}

/** `require` must look in `folder`, where the bundles of the heavy subcommands are. */
export function loadBundle(folder: string, require: NodeJS.Require): Bundle {
  const filename = join(folder, BUNDLE_FILE);
  const bytecode = attempt(() => readFileSync(join(folder, BYTECODE_FILE)));
  const script = new Script(`(function (module, require) {${readFileSync(filename, "latin1")}\n})`, {
    filename,
    cachedData: typeof bytecode === "string" ? undefined : bytecode,
  });
  const requireOnUse = (name: string): unknown =>
    SLOW_MODULES.test(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
  const module: { exports?: typeof CommandLine } = {};
  script.runInThisContext()(module, requireOnUse);
  if (!module.exports) throw new Error(`${filename} is damaged`);
  return { script, runCommandLine: module.exports.runCommandLine };
}
