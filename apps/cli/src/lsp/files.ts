// The client's open documents laid over the disk, and the way between their URIs and paths.

import { statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { byteSize, decodeWholeText } from "@mipskit/diagnostics";
import type { EditorFiles, Span } from "@mipskit/language";
import { folderOf, joinPath } from "@mipskit/pipeline";
import type { Location } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Disk } from "../files/inputs.ts";
import { attempt } from "../host/errors.ts";

const MAX_FILE_SIZE = 16 << 20;

/** Nothing for a URI that names no file, as an unsaved document's does. */
export function filePathOf(uri: string): string | undefined {
  const found = attempt(() => ({ path: fileURLToPath(uri) }));
  return typeof found === "string" ? undefined : joinPath("", found.path);
}

export class ClientFiles implements EditorFiles {
  /** The folder that the client has opened. */
  root = joinPath("", process.cwd());
  /** Those that are open, by path. */
  readonly documents = new Map<string, TextDocument>();
  private readonly disk = new Disk();
  private readonly saved = new Map<string, { readonly stamp: string; readonly document: TextDocument }>();

  /** A document that is no file is taken to lie in the root, so that it can include what is there. */
  pathOf(uri: string): string {
    return filePathOf(uri) ?? joinPath(this.root, `:${Buffer.from(uri).toString("base64url")}`);
  }

  read(path: string): ReturnType<EditorFiles["read"]> {
    const found = this.documents.get(path) ?? this.readSaved(path);
    return found && "getText" in found ? found.getText() : found;
  }

  list(folder: string): readonly string[] {
    const inside = this.open().filter((path) => joinPath(folderOf(path), "") === joinPath(folder, ""));
    return [...new Set([...this.disk.list(folder), ...inside.map((path) => path.slice(folderOf(path).length))])];
  }

  open(): readonly string[] {
    return [...this.documents].flatMap(([path, { uri }]) => (filePathOf(uri) ? path : []));
  }

  /** An open document keeps the client's own spelling of its URI. */
  locate({ file, start, end }: Span): Location {
    const document =
      this.documents.get(file) ??
      this.saved.get(file)?.document ??
      TextDocument.create(pathToFileURL(file).href, "", 0, "");
    return { uri: document.uri, range: { start: document.positionAt(start), end: document.positionAt(end) } };
  }

  /** A file is read again only once it has changed. */
  private readSaved(path: string): TextDocument | { problem: string } | undefined {
    const status = attempt(() => statSync(path));
    const { size = 0, ino, mtimeMs, ctimeMs } = typeof status === "string" ? {} : status;
    if (size > MAX_FILE_SIZE) return { problem: `it is larger than an editor's limit of ${byteSize(MAX_FILE_SIZE)}` };
    const stamp = [size, ino, mtimeMs, ctimeMs].join();
    const known = this.saved.get(path);
    if (known?.stamp === stamp) return known.document;
    const bytes = this.disk.read(path);
    if (!(bytes instanceof Uint8Array)) return bytes;
    const document = TextDocument.create(pathToFileURL(path).href, "", 0, decodeWholeText(bytes));
    this.saved.set(path, { stamp, document });
    return document;
  }
}
