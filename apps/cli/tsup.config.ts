// Bundles the command as CommonJS, whose bytecode Node 20 can save. What a dynamic import names is a bundle apart.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, parse, resolve } from "node:path";
import { defineConfig } from "tsup";
import { licenceNotices, type Plugin, SELF_CONTAINED } from "../../scripts/bundling.ts";
import { BUNDLE_FILE, BYTECODE_FILE, loadBundle } from "./src/bundle.ts";

const APART = ["bitmap", "debug", "gdb", "lsp", "test", "ui"].map((name) => `src/commands/${name}.ts`);

const bundlesApart: Plugin = {
  name: "bundles-apart",
  setup(build) {
    build.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path }) => {
      if (kind !== "dynamic-import") return undefined;
      const { name, base } = parse(path);
      if (!APART.some((entry) => entry.endsWith(`/${base}`))) throw new Error(`${base} must be listed in APART`);
      return { path: `./${name}.js`, external: true };
    });
  },
};

/** esbuild escapes all but what is in regular expressions. */
function escapeToAscii(file: string): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escaped));
}

async function saveBytecode(folder: string): Promise<void> {
  escapeToAscii(join(folder, BUNDLE_FILE));
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n');
  const { script, runCommandLine } = loadBundle(folder, createRequire(join(folder, BUNDLE_FILE)));
  if ((await runCommandLine(["run", "warm-up.s"])) !== 0) throw new Error("the built command cannot run warm-up.s");
  writeFileSync(join(folder, BYTECODE_FILE), script.createCachedData());
}

export default defineConfig(({ outDir = "dist" }) => ({
  ...SELF_CONTAINED,
  entry: Object.fromEntries(["src/mips.ts", "src/command-line.ts", ...APART].map((path) => [parse(path).name, path])),
  esbuildPlugins: [bundlesApart, licenceNotices],
  format: "cjs",
  splitting: false,
  outExtension: () => ({ js: ".js" }),
  // Less to read at start-up. Methods keep their names, so the stack trace of a bug can still be followed.
  minify: true,
  esbuildOptions(options) {
    options.supported = { "dynamic-import": false };
  },
  onSuccess: () => saveBytecode(resolve(outDir)),
}));
