// `mips ui` as a real process: what it serves, what it saves, and what it refuses.

import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { text as textOf } from "node:stream/consumers";
import { expect, it } from "vitest";
import { folderWith, mips } from "./support/mips.ts";
import { startUi } from "./support/workbench.ts";

async function serve(files = { "a.s": "nop\n", "secret.s": "secret" }, names = ["a.s"]) {
  const folder = folderWith(files);
  const server = await startUi(names, folder);
  const send = async ({ path = "/api/files", method = "GET", headers, body } = {}) => {
    const all = { Authorization: `Bearer ${server.token}`, ...headers };
    const [response] = await once(request(server.url, { path, method, headers: all }).end(body), "response");
    return { status: response.statusCode, headers: response.headers, body: await textOf(response) };
  };
  return {
    ...server,
    folder,
    send,
    list: async () => JSON.parse((await send()).body).files,
    save: (asked, headers) => send({ method: "PUT", body: JSON.stringify(asked), headers }),
    read: (name) => readFileSync(join(folder, name), "utf8"),
  };
}

it("prints a loopback address with a fresh token, and serves a page that no other can frame", async () => {
  const [{ url, token, send }, other] = await Promise.all([serve(), serve()]);
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\da-f]{32}$/);
  expect(other.token).not.toBe(token);
  const { status, headers, body } = await send({ path: "/", headers: { Authorization: "" } });
  expect([status, headers["content-security-policy"]]).toEqual([200, "frame-ancestors 'none'"]);
  expect(body).toContain("<title>mipskit</title>");
  expect(body).not.toContain(token);
});

it("names files from the folder that holds them all, and takes a folder for its sources", async () => {
  const files = { "p/src/b.s": "b", "p/src/main.s": "main", "p/src/notes.txt": "", "p/lib.inc": "lib" };
  const { list } = await serve(files, ["p/src", "p/lib.inc"]);
  expect((await list()).map(({ name, text }) => `${name}=${text}`)).toEqual([
    "src/main.s=main",
    "src/b.s=b",
    "lib.inc=lib",
  ]);
});

it("saves a file in its own form and mode, and leaves nothing beside it", async () => {
  const { list, save, folder } = await serve({ "a.s": Buffer.from("\ufeff# é\r\n", "utf16le") });
  const path = join(folder, "a.s");
  chmodSync(path, 0o640);
  const [file] = await list();
  expect((await save({ ...file, text: `${file.text}nop\n` })).status).toBe(200);
  expect(readFileSync(path, "utf16le")).toBe("\ufeff# é\r\nnop\r\n");
  expect([statSync(path).mode & 0o777, readdirSync(folder)]).toEqual([0o640, ["a.s"]]);
});

it("overwrites a file that has changed or gone only when told to", async () => {
  const { list, save, read, folder } = await serve();
  const [file] = await list();
  writeFileSync(join(folder, "a.s"), "theirs");
  expect([(await save(file)).status, read("a.s")]).toEqual([409, "theirs"]);
  rmSync(join(folder, "a.s"));
  expect([(await save(file)).status, await list()]).toEqual([409, []]);
  expect([(await save({ name: "a.s", text: "mine" })).status, read("a.s")]).toEqual([200, "mine"]);
});

it("refuses a foreign Host or Origin, and a missing or wrong token", async () => {
  const { url, token, send, save, read } = await serve();
  for (const headers of [
    { Host: `school.example:${url.port}` },
    { Host: "127.0.0.1" },
    { Origin: "http://school.example" },
    { Origin: "null" },
    { Authorization: "" },
    { Authorization: `Bearer ${"0".repeat(32)}` },
    { Authorization: `Bearer ${token}0` },
  ]) {
    const answers = [await send({ headers }), await save({ name: "a.s", text: "" }, headers)];
    expect(
      answers.map(({ status }) => status),
      JSON.stringify(headers),
    ).toEqual([403, 403]);
  }
  expect((await send({ path: "/", headers: { Host: "school.example" } })).status).toBe(403);
  expect((await send({ headers: { Host: `localhost:${url.port}` } })).status).toBe(200);
  expect(read("a.s")).toBe("nop\n");
});

it("touches only the files that it was given", async () => {
  const { send, save, read, folder } = await serve();
  for (const name of ["secret.s", "./a.s", "new.s", join(folder, "secret.s"), "__proto__", "a.s\0"])
    expect((await save({ name, text: "" })).status, name).toBe(404);
  for (const path of ["/a.s", "/secret.s", "/../package.json", "/assets/%2e%2e/%2e%2e/package.json", "/%"])
    expect((await send({ path })).status, path).toBe(404);
  rmSync(join(folder, "a.s"));
  symlinkSync("secret.s", join(folder, "a.s"));
  for (const { body } of [await send(), await save({ name: "a.s", text: "" })])
    expect(body).toMatch(/replaced by a link/);
  expect([read("secret.s"), readdirSync(folder)]).toEqual(["secret", ["a.s", "secret.s"]]);
});

it("outlives requests that are malformed, oversized or cut short", async () => {
  const { url, token, send, save, list } = await serve();
  for (const body of ["", "{", "null", "[]", '{"name":"a.s"}', '{"name":"a.s","text":"","version":null}'])
    expect((await send({ method: "PUT", body })).status, body).toBe(400);
  expect((await send({ method: "DELETE" })).status).toBe(405);
  expect((await save({ name: "a.s", text: "x".repeat(7 << 20) })).status).toBe(413);
  expect((await save({ name: "a.s", text: "x".repeat(2 << 20) })).body).toMatch(/larger than the limit/);
  const head = `PUT /api/files HTTP/1.1\r\nHost: ${url.host}\r\nAuthorization: Bearer ${token}\r\nContent-Length: 99`;
  for (const bytes of ["\0\0\0\r\n\r\n", `${head}\r\n\r\n{"name":"a.s","text":""}`])
    await once(connect(url.port, url.hostname).end(bytes).resume(), "close");
  expect(await list()).toMatchObject([{ text: "nop\n" }]);
});

it.each(["SIGINT", "SIGTERM"])("ends cleanly on %s, though a browser is still connected", async (signal) => {
  const { list, stop } = await serve();
  await list();
  expect(await stop(signal)).toEqual([0, null]);
});

it("says when its port is in use", async () => {
  const { url } = await serve();
  expect(mips(["ui", `--port=${url.port}`])).toEqual({
    status: 66,
    stdout: "",
    stderr: expect.stringMatching(/the port is in use.*--port=0/s),
  });
});

it.each([
  ["sum", 66, /no such file.*sum\.s/s],
  ["program", 66, /cannot open program: it is /],
  ["huge.s", 66, /larger than the workbench's limit/],
  ["--port=65536", 64, /port/],
])("refuses %s", (argument, status, message) => {
  const program = readFileSync(new URL("fixtures/format-1/program-big", import.meta.url));
  const cwd = folderWith({ "sum.s": "", program, "huge.s": "nop\n".repeat(300_000) });
  expect(mips(["ui", "--port=0", argument], { cwd })).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
