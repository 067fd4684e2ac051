// Keeps the diagnostics of the open documents up to date. A change to one file can mend or break any other.

import type { Connection, Diagnostic } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

/** Changes that come this close together, in milliseconds, are checked once. */
const DELAY = 20;

export class Publisher {
  /** What each document's last message said. */
  private readonly sent = new WeakMap<TextDocument, string>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  /** `documents` and `diagnose` go by path. */
  constructor(
    private readonly connection: Connection,
    private readonly documents: ReadonlyMap<string, TextDocument>,
    private readonly diagnose: (path: string) => Diagnostic[],
  ) {}

  /** `changed` is checked before the rest. */
  schedule(changed?: string): void {
    if (changed !== undefined) this.changed.add(changed);
    this.timer ??= setTimeout(() => this.flush(), DELAY);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const path of new Set([...this.changed, ...this.documents.keys()])) this.publish(path);
    this.changed.clear();
  }

  /** Says nothing if neither the document nor its diagnostics have changed. */
  publish(path: string): void {
    const document = this.documents.get(path);
    if (!document) return;
    const { uri, version } = document;
    try {
      const params = { uri, version, diagnostics: this.diagnose(path) };
      const summary = JSON.stringify(params);
      if (this.sent.get(document) !== summary || this.changed.has(path)) this.connection.sendDiagnostics(params);
      this.sent.set(document, summary);
    } catch (error) {
      // The other documents, and this one after its next change, can still be served.
      this.connection.console.error(`a bug in mipskit stopped the check of ${uri}: ${error}`);
    }
  }

  clear({ uri }: TextDocument): void {
    this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }
}
