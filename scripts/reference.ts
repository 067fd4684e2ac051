// The reference pages, from the tables that the assembler and the runtime themselves use.

import {
  Catalogue,
  DIRECTIVES,
  type DirectiveInfo,
  examplesOf,
  GNU_PSEUDO_HELP,
  PSEUDO_HELP,
} from "../packages/assembler/src/index.ts";
import { specJsonSchema } from "../packages/grader/src/index.ts";
import { INSTRUCTIONS, type Instruction, registerName } from "../packages/isa/src/index.ts";
import { LANGUAGES } from "../packages/pipeline/src/index.ts";
import { FIRST_EXTENDED_SERVICE, SERVICES } from "../packages/runtime/src/index.ts";

const GENERATED = "<!-- Made by scripts/reference.ts. To update: pnpm reference -->";

const HEADINGS: Readonly<Record<Instruction["kind"], string>> = {
  arithmetic: "Arithmetic",
  logic: "Logic and shifts",
  multiply: "Multiplying and dividing",
  move: "Moves",
  load: "Loads",
  store: "Stores",
  branch: "Branches",
  jump: "Jumps",
  trap: "Syscalls and traps",
  float: "Floating point",
  system: "System",
};

const code = (text: string): string => `\`${text.trim()}\``;
const toolNames = (tools: readonly string[]): string => (tools.length === 2 ? "both" : (tools[0] ?? "neither"));

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

const page = (title: string, ...parts: string[]): string => `${[GENERATED, `# ${title}`, ...parts].join("\n\n")}\n`;

function instructionsPage(): string {
  const catalogue = new Catalogue(LANGUAGES.course.forms);
  const toolsOf = (mnemonic: string): string =>
    toolNames([...new Set(catalogue.formsOf(mnemonic).flatMap(({ tools }) => tools))]);
  const pseudoExamples = (mnemonic: string): string =>
    examplesOf(
      mnemonic,
      catalogue.formsOf(mnemonic).filter(({ isReal }) => !isReal),
    )
      .map(code)
      .join(", ");
  const families = Object.entries(HEADINGS).flatMap(([kind, heading]) => [
    `## ${heading}`,
    table(
      ["Instruction", "Does", "In", "Also written"],
      INSTRUCTIONS.filter((row) => row.kind === kind).map(({ mnemonic, syntax, help }) => [
        code(`${mnemonic} ${syntax}`),
        help,
        toolsOf(mnemonic),
        pseudoExamples(mnemonic),
      ]),
    ),
  ]);
  return page(
    "Instructions",
    `MIPS32 release 2, and the pseudo-instructions of MARS and SPIM. "In" says which of those tools has the instruction.
An operand in brackets may be left out. A pseudo-instruction may take several words and overwrite \`$at\`;
\`mips as --listing\` shows what each becomes. Where an example has \`label\` as an address, it may also be \`label+4\`,
\`label($t0)\`, \`4($t0)\`, \`($t0)\` or a number.`,
    "## Pseudo-instructions",
    table(
      ["Written", "Does", "In"],
      [...PSEUDO_HELP].map(([mnemonic, help]) => [pseudoExamples(mnemonic), help, toolsOf(mnemonic)]),
    ),
    "## Only in the `gnu` dialect",
    "It has GNU's expansions of the pseudo-instructions above, and these besides.",
    table(
      ["Mnemonic", "Does"],
      [...GNU_PSEUDO_HELP].map(([mnemonic, help]) => [code(mnemonic), help]),
    ),
    ...families,
  );
}

function directivesTable(directives: readonly DirectiveInfo[], showsTools: boolean): string {
  const groups = new Map<string, { names: string[]; help: string; tools: string }>();
  for (const { name, syntax, help, tools } of directives) {
    const group = groups.get(help + toolNames(tools)) ?? { names: [], help, tools: toolNames(tools) };
    groups.set(help + group.tools, group);
    group.names.push(code(`${name} ${syntax}`));
  }
  return table(
    ["Directive", "Does", ...(showsTools ? ["In"] : [])],
    [...groups.values()].map(({ names, help, tools }) => [names.join(", "), help, ...(showsTools ? [tools] : [])]),
  );
}

function directivesPage(): string {
  const only = (custom: DirectiveInfo["only"]): DirectiveInfo[] => DIRECTIVES.filter((row) => row.only === custom);
  return page(
    "Directives",
    `"In" says which of MARS and SPIM has the directive. Those in neither are GNU's. [The language](language.md) has the
rules for labels, constants and macros.`,
    "## In every dialect",
    directivesTable(only(undefined), true),
    "## In `course`, `mars` and `spim`",
    directivesTable(only("classroom"), true),
    "## In `gnu`",
    directivesTable(only("gnu"), false),
  );
}

function syscallsPage(): string {
  const registers = (numbers: readonly number[]): string =>
    numbers.map((number) => code(registerName(number))).join(" ");
  return page(
    "Syscalls",
    `Put the number in \`$v0\` and the arguments in their registers, then run \`syscall\`. Only the result registers change.
Numbers from ${FIRST_EXTENDED_SERVICE} up are MARS's own, and do not exist under \`--dialect=spim\`.
[Coming from MARS or SPIM](mars-and-spim.md) says how input and output differ between dialects, and
[Linux programs](linux.md) have other syscalls.`,
    table(
      ["Number", "Name", "Reads", "Writes", "Does"],
      SERVICES.map(({ number, name, reads, writes, help }) => [
        String(number),
        code(name),
        registers(reads),
        registers(writes),
        help,
      ]),
    ),
  );
}

export const REFERENCE_PAGES: Readonly<Record<string, () => string>> = {
  "instructions.md": instructionsPage,
  "directives.md": directivesPage,
  "syscalls.md": syscallsPage,
  "spec.schema.json": () => `${JSON.stringify(specJsonSchema(), undefined, 2)}\n`,
};
