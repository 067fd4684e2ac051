import { deflateSync } from "node:zlib";
import { expect, it } from "vitest";
import { newProject } from "./project.ts";
import { fragmentFor, projectIn, SHARE_MARK } from "./share.ts";

const PROJECT = newProject("Größe", [{ name: "a.s", text: "nop # 😀\n" }]);
const linkTo = (contents) => SHARE_MARK + deflateSync(contents).toString("base64url");
const withFiles = (...files) => linkTo(JSON.stringify({ ...PROJECT, files }));

it("opens as the project that was shared", async () => {
  expect(await projectIn(await fragmentFor(PROJECT))).toEqual(PROJECT);
});

it("neither gives away nor takes in what a file holds on disk", async () => {
  const file = { ...PROJECT.files[0], disk: { text: "secret", version: "1" } };
  expect(await fragmentFor({ ...PROJECT, files: [file] })).toBe(await fragmentFor(PROJECT));
  expect(await projectIn(withFiles(file))).toEqual(PROJECT);
});

it("gives the editor its own line ends", async () => {
  expect((await projectIn(withFiles({ name: "a.s", text: "a\r\nb\r" }))).files[0].text).toBe("a\nb\n");
});

it("makes no link that it would refuse to open", async () => {
  const noise = Array.from({ length: 40_000 }, (_, index) => Math.imul(index, index * 2654435761)).join();
  for (const text of [noise, "x".repeat(2 << 20)])
    expect(await fragmentFor(newProject("big", [{ name: "a.s", text }]))).toBeUndefined();
});

it.each([
  ["is empty", SHARE_MARK, /damaged/],
  ["is not base64", `${SHARE_MARK}%%%`, /damaged/],
  ["was cut short", linkTo(JSON.stringify(PROJECT)).slice(0, -9), /damaged/],
  ["is not JSON", linkTo("nop"), /damaged/],
  ["is of a later version", linkTo(JSON.stringify({ ...PROJECT, version: 2 })), /later/],
  ["has no files", withFiles(), /damaged/],
  ["has two files of one name", withFiles(...PROJECT.files, ...PROJECT.files), /damaged/],
  ["is too long", SHARE_MARK + "A".repeat(100_000), /too much/],
  ["unpacks to 40 MB", linkTo(Buffer.alloc(40_000_000)), /too much/],
])("refuses a link that %s", async (_, fragment, problem) => {
  expect(await projectIn(fragment)).toEqual({ problem: expect.stringMatching(problem) });
});
