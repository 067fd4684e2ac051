// A client of `mips lsp` that shares no code with it.

import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { folderWith, mipsJs } from "./mips.ts";

export const frame = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

export class LspClient {
  stderr = "";
  /** What has come and has not been taken. */
  inbox = [];
  unread = Buffer.alloc(0);
  nextId = 1;
  wake = () => {};

  constructor(files = {}, args = []) {
    this.folder = folderWith(files);
    this.child = spawn(process.execPath, [mipsJs, "lsp", ...args]);
    this.exited = new Promise((resolve) => this.child.on("close", resolve));
    this.child.stdout.on("data", (chunk) => this.receive(chunk));
    this.child.stderr.on("data", (chunk) => {
      this.stderr += chunk;
    });
    onTestFinished(() => this.child.kill());
  }

  /** Anything but a frame stays unread, and so holds up every later answer. */
  receive(chunk) {
    this.unread = Buffer.concat([this.unread, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.unread.toString("latin1", 0, 40));
      const end = header ? header[0].length + Number(header[1]) : Infinity;
      if (this.unread.length < end) break;
      this.inbox.push(JSON.parse(this.unread.toString("utf8", header[0].length, end)));
      this.unread = this.unread.subarray(end);
    }
    this.wake();
  }

  async take(matches) {
    while (!this.inbox.some(matches)) {
      await new Promise((resolve) => {
        this.wake = resolve;
      });
    }
    return this.inbox.splice(this.inbox.findIndex(matches), 1)[0];
  }

  write(text) {
    this.child.stdin.write(text);
  }

  send(message) {
    this.write(frame(JSON.stringify({ jsonrpc: "2.0", ...message })));
  }

  notify(method, params) {
    this.send({ method, params });
  }

  request(method, params) {
    const id = this.nextId++;
    this.send({ id, method, params });
    return this.take((message) => message.id === id && !message.method);
  }

  async initialize(capabilities = {}, initializationOptions = undefined) {
    const rootUri = pathToFileURL(this.folder).href;
    const { result } = await this.request("initialize", {
      processId: null,
      rootUri,
      capabilities,
      initializationOptions,
    });
    this.notify("initialized", {});
    return result;
  }

  /** A name with a colon is a URI already. */
  uri(name) {
    return name.includes(":") ? name : pathToFileURL(join(this.folder, name)).href;
  }

  async diagnostics(name) {
    const isWanted = ({ method, params }) =>
      method === "textDocument/publishDiagnostics" && params.uri === this.uri(name);
    return (await this.take(isWanted)).params.diagnostics;
  }

  open(name, text) {
    this.notify("textDocument/didOpen", { textDocument: { uri: this.uri(name), languageId: "asm", version: 1, text } });
    return this.diagnostics(name);
  }

  change(name, ...contentChanges) {
    const textDocument = { uri: this.uri(name), version: ++this.nextId };
    this.notify("textDocument/didChange", { textDocument, contentChanges });
    return this.diagnostics(name);
  }

  ask(feature, name, line, character, more = {}) {
    const params = { textDocument: { uri: this.uri(name) }, position: { line, character }, ...more };
    return this.request(`textDocument/${feature}`, params);
  }
}
