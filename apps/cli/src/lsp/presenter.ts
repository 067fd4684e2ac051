// The language package's answers in the protocol's terms, as far as this client understands them.

import { printable } from "@mipskit/diagnostics";
import type * as Language from "@mipskit/language";
import {
  type ClientCapabilities,
  CompletionItemKind,
  type CompletionList,
  type Diagnostic,
  DiagnosticSeverity,
  type DocumentSymbol,
  type Hover,
  MarkupKind,
  type ParameterInformation,
  type Range,
  type SignatureHelp,
  type SymbolInformation,
  SymbolKind,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { ClientFiles } from "./files.ts";
import { asMarkdown, asPlainText } from "./markup.ts";

const COMPLETION_KINDS: Readonly<Record<Language.Completion["kind"], CompletionItemKind>> = {
  instruction: CompletionItemKind.Keyword,
  directive: CompletionItemKind.Keyword,
  register: CompletionItemKind.Variable,
  label: CompletionItemKind.Reference,
  constant: CompletionItemKind.Constant,
  macro: CompletionItemKind.Function,
  file: CompletionItemKind.File,
};

const SYMBOL_KINDS: Readonly<Record<Language.DocumentSymbol["kind"], SymbolKind>> = {
  code: SymbolKind.Function,
  data: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  macro: SymbolKind.Method,
};

export class Presenter {
  constructor(
    private readonly files: ClientFiles,
    private readonly client: ClientCapabilities["textDocument"],
  ) {}

  range(span: Language.Span): Range {
    return this.files.locate(span).range;
  }

  diagnostic({ severity, span, message, help, notes }: Language.Problem): Diagnostic {
    const showsRelated = this.client?.publishDiagnostics?.relatedInformation;
    const unplaced = notes.filter((note) => !note.span || !showsRelated);
    const lines = [message, ...unplaced.map((note) => `note: ${note.message}`), ...(help ? [`help: ${help}`] : [])];
    const relatedInformation = notes.flatMap((note) =>
      note.span ? { location: this.files.locate(note.span), message: printable(note.message) } : [],
    );
    return {
      range: this.range(span),
      severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: "mips",
      message: lines.map(printable).join("\n"),
      ...(relatedInformation.length > 0 && { relatedInformation }),
    };
  }

  hover({ span, paragraphs }: Language.Hover): Hover {
    const formats = this.client?.hover?.contentFormat;
    // They are in order of preference.
    const contents =
      Array.isArray(formats) && formats[0] === MarkupKind.Markdown
        ? { kind: MarkupKind.Markdown, value: asMarkdown(paragraphs) }
        : { kind: MarkupKind.PlainText, value: asPlainText(paragraphs) };
    return { contents, range: this.range(span) };
  }

  /** `typed` is what an item replaces. */
  completions(completions: readonly Language.Completion[], typed: Language.Span): CompletionList {
    const range = this.range(typed);
    const items = completions.map(({ label, kind, detail, documentation }, index) => ({
      label,
      kind: COMPLETION_KINDS[kind],
      detail: detail && printable(detail),
      documentation,
      sortText: String(index).padStart(6, "0"),
      textEdit: { range, newText: label },
    }));
    return { isIncomplete: false, items };
  }

  signatureHelp(help: Language.SignatureHelp): SignatureHelp {
    const takesOffsets = this.client?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport;
    const signatures = help.signatures.map(({ label, parameters, documentation }) => ({
      label,
      documentation,
      parameters: parameters.map(
        ([start, end]): ParameterInformation => ({ label: takesOffsets ? [start, end] : label.slice(start, end) }),
      ),
    }));
    return { ...help, signatures };
  }

  symbols(symbols: readonly Language.DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const nested = ({ name, kind, span, nameSpan, children }: Language.DocumentSymbol): DocumentSymbol => ({
      name,
      kind: SYMBOL_KINDS[kind],
      range: this.range(span),
      selectionRange: this.range(nameSpan),
      children: children.map(nested),
    });
    const flat = (
      { name, kind, span, children }: Language.DocumentSymbol,
      containerName?: string,
    ): SymbolInformation[] => [
      { name, kind: SYMBOL_KINDS[kind], location: this.files.locate(span), containerName },
      ...children.flatMap((child) => flat(child, name)),
    ];
    return this.client?.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols.map(nested)
      : symbols.flatMap((symbol) => flat(symbol));
  }

  replacement(spans: readonly Language.Span[], newText: string): WorkspaceEdit {
    const changes = new Map<string, TextEdit[]>();
    for (const { uri, range } of spans.map((span) => this.files.locate(span))) {
      const edits = changes.get(uri) ?? [];
      edits.push({ range, newText });
      changes.set(uri, edits);
    }
    return { changes: Object.fromEntries(changes) };
  }
}
