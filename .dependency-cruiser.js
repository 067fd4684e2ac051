// The shape of the code base, checked by `pnpm lint`.

const BELOW_RUNTIME = ["isa", "diagnostics", "elf", "emulator"];
const BELOW_PIPELINE = ["assembler", "linker", "debugger", "runtime", ...BELOW_RUNTIME];

/** What each package may import. An app may import any package. */
const IMPORTS = {
  isa: [],
  diagnostics: [],
  elf: [],
  assembler: ["isa", "diagnostics", "elf"],
  linker: ["diagnostics", "elf"],
  emulator: ["isa"],
  runtime: ["isa", "elf", "emulator"],
  debugger: ["runtime", ...BELOW_RUNTIME],
  pipeline: BELOW_PIPELINE,
  grader: ["pipeline", ...BELOW_PIPELINE],
  language: ["pipeline", ...BELOW_PIPELINE],
};

const packagesNamed = (names) => `^packages/(${names.join("|")})/`;
const TEST_CODE = "\\.test\\.ts$|^packages/[^/]+/testing/";
/** gdb's protocol has an entry of its own, so that other runs do not load it. */
const ENTRIES = ["^packages/[^/]+/src/index\\.ts$", "^packages/debugger/src/remote/index\\.ts$"];
const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...Object.entries(IMPORTS).map(([name, allowed]) =>
      rule(
        "one-way",
        { path: packagesNamed([name]) },
        { path: "^(packages|apps)/", pathNot: packagesNamed([name, ...allowed]) },
      ),
    ),
    rule("unlisted-package", { path: "^packages/[^/]+/", pathNot: packagesNamed(Object.keys(IMPORTS)) }, {}),
    rule(
      "only-through-index",
      { path: "^((?:packages|apps)/[^/]+)/" },
      { path: "^(packages|apps)/", pathNot: ["^$1/", ...ENTRIES] },
    ),
    rule("no-node-in-packages", { path: "^packages/", pathNot: TEST_CODE }, { dependencyTypes: ["core"] }),
    rule("no-test-code-in-source", { pathNot: TEST_CODE }, { path: TEST_CODE }),
    rule("no-cycle-at-run-time", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    rule("unresolvable", {}, { couldNotResolve: true }),
  ],
  options: {
    exclude: "^(packages|apps)/[^/]+/(dist|node_modules)/",
    doNotFollow: "node_modules",
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
