// Speaks the protocol to `mips lsp`, as a real process.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { frame, LspClient } from "./support/lsp-client.ts";

const MODERN = {
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    publishDiagnostics: { relatedInformation: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    rename: { prepareSupport: true },
  },
};
const [PARSE_ERROR, INVALID_REQUEST, NO_METHOD, INVALID_PARAMS] = [-32700, -32600, -32601, -32602];
const [NOT_INITIALIZED, REQUEST_FAILED] = [-32002, -32803];

const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

async function started(files = {}, capabilities = MODERN, options = undefined) {
  const client = new LspClient(files);
  await client.initialize(capabilities, options);
  return client;
}

describe("diagnostics", () => {
  it("come on open, follow each change, and are cleared on close", async () => {
    const client = await started();
    expect(await client.open("a.s", "loop: nop\nj lop\n")).toEqual([
      {
        range: range(1, 2, 5),
        severity: 1,
        source: "mips",
        message: "the label `lop` is not defined\nhelp: did you mean `loop`?",
      },
    ]);
    expect(await client.change("a.s", { range: range(1, 3, 3), text: "o" })).toEqual([]);
    expect(await client.change("a.s", { text: "j gone" })).toHaveLength(1);
    client.notify("textDocument/didClose", { textDocument: { uri: client.uri("a.s") } });
    expect(await client.diagnostics("a.s")).toEqual([]);
  });

  it("give notes as related information, or else in the message", async () => {
    const [modern, plain] = [await started(), await started({}, {})];
    const [twice] = await modern.open("a.s", "x: nop\nx: nop");
    expect(twice.message).toBe("`x` is defined twice");
    expect(twice.relatedInformation[0].location).toEqual({ uri: modern.uri("a.s"), range: range(0, 0, 1) });
    expect((await plain.open("a.s", "x: nop\nx: nop"))[0].message).toContain("note: it is first defined at a.s:1");
  });

  it("count UTF-16 units, past a byte-order mark, CRLF and astral characters", async () => {
    const client = await started();
    const found = await client.open("a.s", '\ufeffj gone\r\n.data\r\n.ascii "😀"; .word lost\r\n');
    expect(found.map((each) => each.range)).toEqual([range(0, 3, 7), range(2, 19, 23)]);
  });

  it("show an included file's errors at the `.include`, and take its unsaved text before the disk's", async () => {
    const client = await started({ "my lib.s": "\ufeffad $t0\r\n" });
    const [inside] = await client.open("a.s", '.include "my lib.s"\nnop');
    expect(inside).toMatchObject({ range: range(0, 9, 19), message: expect.stringMatching(/^in my lib.s:1/) });
    expect(inside.relatedInformation[0].location).toEqual({ uri: client.uri("my lib.s"), range: range(0, 0, 2) });
    expect(await client.open("my lib.s", ".eqv N 1")).toEqual([]);
    expect(await client.diagnostics("a.s")).toEqual([]);
    client.notify("textDocument/didClose", { textDocument: { uri: client.uri("my lib.s") } });
    expect(await client.diagnostics("a.s")).toHaveLength(1);
  });

  it("notice a sibling that has come to export a label", async () => {
    const client = await started({ "b.s": ".globl main\nmain: nop" });
    expect(await client.open("a.s", ".globl main\nmain: jal f")).toHaveLength(1);
    writeFileSync(join(client.folder, "b.s"), ".globl main, f\nmain: f: nop");
    client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri("b.s"), type: 2 }] });
    expect(await client.diagnostics("a.s")).toEqual([]);
  });
});

describe("settings", () => {
  const ONLY_MARS = "main: subi $t0, $t0, 1";

  it("come from the initialization options, and then from the configuration", async () => {
    const client = await started({}, MODERN, { dialect: "spim" });
    expect(await client.open("a.s", ONLY_MARS)).toMatchObject([{ severity: 2 }]);
    client.notify("workspace/didChangeConfiguration", { settings: { mips: { dialect: "mars" } } });
    expect(await client.diagnostics("a.s")).toEqual([]);
  });

  it("are asked for where the client can answer", async () => {
    const client = await started({ "inc/m.s": "nop" }, { workspace: { configuration: true } });
    const { id, params } = await client.take(({ method }) => method === "workspace/configuration");
    expect(params.items).toEqual([{ section: "mips" }]);
    expect(await client.open("a.s", '.include "m.s"')).toHaveLength(1);
    client.send({ id, result: [{ includeFolders: ["inc"] }] });
    expect(await client.diagnostics("a.s")).toEqual([]);
  });

  it("are reported and ignored when they are wrong", async () => {
    const client = await started({}, MODERN, { dialect: "x86" });
    expect((await client.take(({ method }) => method === "window/showMessage")).params.message).toContain(
      "mips.dialect",
    );
    expect(await client.open("a.s", ONLY_MARS)).toEqual([]);
  });
});

describe("in a program of several files, with a half-typed line", () => {
  const FILES = {
    "macros.s": "# Prints a number.\n.macro show(%n)\nli $a0, %n\n.end_macro\n",
    "lib.s": ".globl square\nsquare: jr $ra\n",
    "other.s": '.include "macros.s"\nsquare: show(2)\n',
  };
  const MAIN = '.include "macros.s"\nmain: show(1)\njal square\nli $t0, 0x12345678\nadd $t0, $t';

  async function opened(capabilities) {
    const client = await started(FILES, capabilities);
    await client.open("main.s", MAIN);
    return client;
  }

  it("explains an instruction, and shows its expansion", async () => {
    const { result } = await (await opened()).ask("hover", "main.s", 3, 1);
    expect(result).toMatchObject({ range: range(3, 0, 2), contents: { kind: "markdown" } });
    expect(result.contents.value).toMatch(
      /^Sets `\$t0` to `0x12345678`.*```asm\n.*0x3c011234 {2}lui.*0x34285678 {2}ori/s,
    );
  });

  it("completes", async () => {
    const { result } = await (await opened()).ask("completion", "main.s", 4, 11);
    expect(result.items.find(({ label }) => label === "$t1").textEdit).toEqual({
      range: range(4, 9, 11),
      newText: "$t1",
    });
  });

  it("helps with a signature", async () => {
    const { result } = await (await opened()).ask("signatureHelp", "main.s", 4, 11);
    expect(result.activeParameter).toBe(1);
    expect(result.signatures[result.activeSignature]).toMatchObject({
      label: "add rd, rs, rt",
      parameters: [{ label: [4, 6] }, { label: [8, 10] }, { label: [12, 14] }],
    });
  });

  it("goes to a macro, a sibling's label and an included file", async () => {
    const client = await opened();
    const definition = async (line, character) => (await client.ask("definition", "main.s", line, character)).result;
    expect(await definition(1, 7)).toEqual({ uri: client.uri("macros.s"), range: range(1, 7, 11) });
    expect(await definition(2, 5)).toEqual({ uri: client.uri("lib.s"), range: range(1, 0, 6) });
    expect(await definition(0, 12)).toEqual({ uri: client.uri("macros.s"), range: range(0, 0, 0) });
    expect(await definition(3, 0)).toBeNull();
  });

  it("finds references, with or without the definition", async () => {
    const client = await opened();
    const files = async (includeDeclaration) => {
      const { result } = await client.ask("references", "main.s", 1, 7, { context: { includeDeclaration } });
      return result.map(({ uri }) => uri.split("/").at(-1)).sort();
    };
    expect(await files(true)).toEqual(["macros.s", "main.s", "other.s"]);
    expect(await files(false)).toEqual(["main.s", "other.s"]);
  });

  it("renames, and refuses what it cannot", async () => {
    const client = await opened();
    expect((await client.ask("prepareRename", "main.s", 2, 5)).result).toEqual(range(2, 4, 10));
    const edit = (...where) => ({ range: range(...where), newText: "sq" });
    expect((await client.ask("rename", "main.s", 2, 5, { newName: "sq" })).result.changes).toEqual({
      [client.uri("main.s")]: [edit(2, 4, 10)],
      [client.uri("lib.s")]: [edit(0, 7, 13), edit(1, 0, 6)],
    });
    expect((await client.ask("prepareRename", "main.s", 3, 4)).error.code).toBe(REQUEST_FAILED);
    expect((await client.ask("rename", "main.s", 2, 5, { newName: "main" })).error.message).toContain("already");
  });

  it("lists symbols", async () => {
    const { result } = await (await opened()).ask("documentSymbol", "main.s", 0, 0);
    expect(result).toMatchObject([
      { name: "main", kind: 12, selectionRange: range(1, 0, 4), range: { end: { line: 4 } } },
    ]);
  });

  it("gives a client with no capabilities only what it can take", async () => {
    const client = await opened({});
    const { contents } = (await client.ask("hover", "main.s", 1, 7)).result;
    expect(contents).toEqual({ kind: "plaintext", value: expect.stringMatching(/^# Prints a number.\n.macro show/) });
    expect((await client.ask("documentSymbol", "main.s", 0, 0)).result[0].location.uri).toBe(client.uri("main.s"));
    expect((await client.ask("signatureHelp", "main.s", 4, 4)).result.signatures[0].parameters[0].label).toBe("rd");
  });
});

it("keeps a user's text as text in Markdown", async () => {
  const client = await started();
  await client.open("a.s", "# ``` ![a](b) <img> \x1b[2J\nx: j x");
  const { value } = (await client.ask("hover", "a.s", 1, 5)).result.contents;
  expect(value).toContain("````asm\n# ``` ![a](b) <img> \\x1b[2J\nx: j x\n````");
});

it.each(["untitled:Untitled-1", "file://elsewhere/a.s", "file:///a%2Fb.s", "file:///a%00.s", "not a: uri"])(
  "serves the document %s",
  async (uri) => {
    const client = await started();
    expect(await client.open(uri, "x: j x\nj gone")).toHaveLength(1);
    expect((await client.ask("definition", uri, 0, 5)).result).toEqual({ uri, range: range(0, 0, 1) });
  },
);

describe("malformed input", () => {
  async function serving() {
    const client = await started();
    await client.open("a.s", "x: j x");
    return client;
  }
  const expectAlive = async (client) => {
    expect((await client.ask("definition", "a.s", 0, 5)).result.range).toEqual(range(0, 0, 1));
    expect(client.stderr).toBe("");
  };

  it("is answered with an error, frame by frame", async () => {
    const client = await serving();
    for (const [text, id, code] of [
      [frame("{not json"), null, PARSE_ERROR],
      [frame(""), null, PARSE_ERROR],
      ["Content-Length: many\r\n\r\n{}", null, PARSE_ERROR],
      ["Content-Length: -5\r\n\r\n", null, PARSE_ERROR],
      ["Content-Length: 99999999999\r\n\r\n", null, PARSE_ERROR],
      ["no header at all\r\n\r\n", null, PARSE_ERROR],
      ['Content-Length: 3\r\n\r\n{"id":1}', null, PARSE_ERROR],
      [frame("null"), null, INVALID_REQUEST],
      [frame("[]"), null, INVALID_REQUEST],
      [frame('{"id":"a","method":5}'), "a", INVALID_REQUEST],
      [frame('{"id":{},"method":"shutdown"}'), null, INVALID_REQUEST],
    ]) {
      client.write(text);
      expect(await client.take(({ error }) => error), text).toMatchObject({ id, error: { code } });
      await expectAlive(client);
    }
  });

  it("is answered with an error, request by request", async () => {
    const client = await serving();
    const textDocument = { uri: client.uri("a.s") };
    const position = { line: 0, character: 0 };
    for (const params of [
      undefined,
      null,
      [1],
      { textDocument },
      { textDocument: { uri: 5 }, position },
      { textDocument: { uri: client.uri("closed.s") }, position },
      { textDocument, position: { line: "0", character: 0 } },
      { textDocument, position: { line: 0, character: -1 } },
      { textDocument, position: { line: 99, character: 0 } },
    ])
      expect((await client.request("textDocument/hover", params)).error.code, JSON.stringify(params)).toBe(
        INVALID_PARAMS,
      );
    expect((await client.ask("rename", "a.s", 0, 0)).error.message).toContain("newName");
    expect((await client.request("no/such", {})).error.code).toBe(NO_METHOD);
    expect((await client.request("initialize", { capabilities: {} })).error.code).toBe(INVALID_REQUEST);
    expect((await client.ask("definition", "a.s", 0, 999)).result.range).toEqual(range(0, 0, 1));
  });

  it("changes nothing when it is a notification", async () => {
    const client = await serving();
    const textDocument = { uri: client.uri("a.s"), version: 2 };
    client.notify("textDocument/didChange", { textDocument, contentChanges: [{ text: "" }, { text: 5 }] });
    client.notify("textDocument/didChange", {
      textDocument: { uri: "b:", version: 1 },
      contentChanges: [{ text: "" }],
    });
    client.notify("textDocument/didOpen", { textDocument });
    for (const method of ["$/cancelRequest", "$/setTrace", "$/progress", "no/such", "textDocument/didClose"])
      client.notify(method, null);
    client.send({ id: 77, result: 1 });
    client.write("stray words\n".repeat(10_000));
    await expectAlive(client);
  });

  it("does not include a frame that comes in pieces, or has other headers", async () => {
    const client = await serving();
    const body = '{"jsonrpc":"2.0","id":"é😀","method":"shutdown"}';
    const bytes = Buffer.from(`content-length: ${Buffer.byteLength(body)}\r\nContent-Type: a/b\r\n\r\n${body}`);
    for (const byte of bytes) await new Promise((resolve) => client.child.stdin.write(Buffer.of(byte), resolve));
    expect(await client.take(({ id }) => id === "é😀")).toMatchObject({ result: null });
  });
});

describe("its life", () => {
  it("starts with `initialize` and ends with 0 after `shutdown`, whatever flags a client adds", async () => {
    const client = new LspClient({}, ["--stdio", "--clientProcessId=1", "--clientProcessId", "1"]);
    expect((await client.request("shutdown")).error.code).toBe(NOT_INITIALIZED);
    expect((await client.request("initialize", {})).error.code).toBe(INVALID_PARAMS);
    expect((await client.initialize(MODERN)).capabilities.renameProvider).toEqual({ prepareProvider: true });
    expect((await client.request("shutdown")).result).toBeNull();
    expect((await client.ask("hover", "a.s", 0, 0)).error.code).toBe(INVALID_REQUEST);
    client.notify("exit");
    expect([await client.exited, client.stderr, client.unread.length]).toEqual([0, "", 0]);
  });

  it("ends with 1 on `exit` without `shutdown`", async () => {
    const client = await started();
    client.notify("exit");
    expect(await client.exited).toBe(1);
  });

  it("answers all that it was sent before its input ended", async () => {
    const client = new LspClient();
    client.send({ id: 1, method: "initialize", params: { capabilities: {} } });
    client.send({ id: 2, method: "shutdown" });
    client.child.stdin.end();
    expect([await client.exited, client.inbox.map(({ id }) => id)]).toEqual([0, [1, 2]]);
  });
});
