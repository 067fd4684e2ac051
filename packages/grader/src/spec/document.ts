// A TOML file with the place of every key, so that a mistake can name its line and a value can be rewritten in place.

import { abridge, type Diagnostic, describeNonSource, errorOf, type SourceFile } from "@mipskit/diagnostics";
import { type AST, getStaticTOMLValue, ParseError, parseTOML } from "toml-eslint-parser";

export type Path = readonly PropertyKey[];

export interface Entry {
  /** Where it is named: its key, its table's header, or the item itself in an array. */
  readonly key: AST.Range;
  readonly node: AST.TOMLContentNode | AST.TOMLTable;
}

export class Document {
  readonly contents: unknown;
  private readonly entries = new Map<string, Entry>();

  static parse(file: SourceFile): Document | Diagnostic {
    const instead = describeNonSource(file.text);
    if (instead) return errorOf(`${file.name} is ${instead}, not a spec`);
    try {
      return new Document(file, parseTOML(file.text, { tomlVersion: "1.1" }));
    } catch (error) {
      if (error instanceof RangeError) return errorOf(`${file.name} nests too deeply to be a spec`);
      if (!(error instanceof ParseError)) throw error;
      return syntaxMistake(file, error);
    }
  }

  private constructor(
    readonly file: SourceFile,
    program: AST.TOMLProgram,
  ) {
    this.contents = getStaticTOMLValue(program);
    for (const node of program.body[0].body) {
      if (node.type === "TOMLKeyValue") this.addPair([], node);
      else this.add(node.resolvedKey, { key: node.key.range, node });
    }
  }

  at(path: Path): Entry | undefined {
    return this.entries.get(JSON.stringify(path));
  }

  /** The value at `path`, as it is written. */
  textAt(path: Path): string {
    return this.file.text.slice(...(this.at(path)?.node.range ?? [0, 0]));
  }

  /** JavaScript cannot tell `2.0` from `2`. */
  isFloat(path: Path): boolean {
    const node = this.at(path)?.node;
    return node?.type === "TOMLValue" && node.kind === "float";
  }

  /** At `path`, or at the nearest thing around it that the file has. */
  mistake(path: Path, message: string, help?: string): Diagnostic {
    const entry = this.at(path);
    if (!entry && path.length > 0) return this.mistake(path.slice(0, -1), message, help);
    const [start, end] = entry?.key ?? [0, 0];
    return { ...errorOf(message, help), location: this.file.locate(start, end) };
  }

  /** Another code page would give other text, and so fail every right answer. */
  doubtOfEncoding(): Diagnostic | undefined {
    const isGuessed = (text: string): boolean => [...this.file.guessed].some((each) => text.includes(each));
    const entry = [...this.entries.values()].find(
      ({ node }) => node.type === "TOMLValue" && isGuessed(String(node.value)),
    );
    if (!entry) return undefined;
    const doubt = errorOf(
      "this is not UTF-8, so it is read as Windows-1252",
      "if it looks wrong, save the spec as UTF-8",
    );
    return { ...doubt, severity: "warning", location: this.file.locate(...entry.node.range) };
  }

  private addPair(table: Path, { key, value }: AST.TOMLKeyValue): void {
    this.add([...table, ...getStaticTOMLValue(key)], { key: key.range, node: value });
  }

  private add(path: Path, entry: Entry): void {
    const { node } = entry;
    this.entries.set(JSON.stringify(path), entry);
    if (node.type === "TOMLArray") {
      for (const [index, item] of node.elements.entries()) this.add([...path, index], { key: item.range, node: item });
    } else if (node.type !== "TOMLValue") for (const pair of node.body) this.addPair(path, pair);
  }
}

/** How a message names the thing at `path`, such as `args[0].words`. Its line tells the test. */
export function keyOf(path: Path): string {
  const inner = path[0] === "test" && path.length > 2 ? path.slice(2) : path;
  const parts = inner.map((part, index) =>
    typeof part === "number" ? `[${part}]` : `${index > 0 ? "." : ""}${String(part)}`,
  );
  return `\`${abridge(parts.join(""))}\``;
}

function syntaxMistake(file: SourceFile, { index, message }: ParseError): Diagnostic {
  const offset = Math.min(index, file.text.length);
  const location = file.locate(offset, offset + 1);
  const [, key, rest = ""] = /^\s*([\w.-]+)\s*=(.*)/.exec(location.text ?? "") ?? [];
  const subject = key ? `\`${abridge(key)}\`` : "this";
  const problem = errorOf(
    `${subject} is not valid TOML: ${message.replace(/^./, (first) => first.toLowerCase())}`,
    adviseOn(file.text.charAt(offset), rest),
  );
  return { ...problem, location };
}

function adviseOn(culprit: string, value: string): string | undefined {
  if (/(?! )\p{Zs}/u.test(culprit)) return "this is no ordinary space; retype it";
  if (/^\s*[“”‘’]/.test(value)) return 'these quotes are curly; retype them as `"`';
  if (/^\s*".*\\[^"\\btnfr]/.test(value))
    return "for a backslash itself, write `\\\\`, or put the text in 'single quotes'";
  return /^\s*[A-Za-z$]/.test(value)
    ? "text needs quotes around it, and `true` and `false` are in lower case"
    : undefined;
}
