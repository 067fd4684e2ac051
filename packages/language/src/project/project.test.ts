import { describe, expect, it } from "vitest";
import { edited } from "../../testing/cursor.ts";
import { Project } from "../index.ts";

function projectOf(texts, options = {}) {
  const inside = (folder) =>
    Object.keys(texts).filter((path) => path.replace(/\/[^/]*$/, "") === folder.replace(/\/$/, ""));
  const list = (folder) => inside(folder).map((path) => path.split("/").at(-1));
  return new Project({ read: (path) => texts[path], list, open: () => [] }, options);
}
const problems = (texts, file, options) =>
  projectOf(texts, options)
    .problemsIn(file)
    .map(({ message }) => message);

describe("a file's problems", () => {
  it("leave out a label that a sibling exports, whatever else the folder holds", () => {
    const texts = {
      "/p/a.s": ".globl main\nmain: jal f\njal hidden",
      "/p/b.s": ".globl main, f\nmain: f: hidden: jal g\nbad",
      "/p/c.s": ".globl main, f\nmain: f: nop",
    };
    expect(problems(texts, "/p/a.s")).toEqual(["the label `hidden` is not defined"]);
    expect(problems(texts, "/p/c.s")).toEqual([]);
    expect(projectOf(texts).analysisOf("/p/a.s").definition("/p/a.s", 22).file).toBe("/p/b.s");
  });

  it.each(["course", "mars", "spim", "gnu"])("do not ask a library for a place to start, under %s", (dialect) => {
    const texts = { "/p/a.s": ".globl f\nf: jr $ra", "/p/b.s": ".data\nx: .word 1", "/p/c.s": "" };
    expect(Object.keys(texts).flatMap((file) => problems(texts, file, { dialect }))).toEqual([]);
  });

  it("include a misspelt place to start", () => {
    expect(problems({ "/p/a.s": "Main: nop" }, "/p/a.s", { dialect: "spim" })).toEqual([
      expect.stringContaining("`main`"),
    ]);
  });

  it("leave to the C library what a file for it lacks", () => {
    const texts = { "/p/a.s": ".globl main\nmain: jal printf\njal sqrt\nb mian" };
    expect(problems(texts, "/p/a.s", { dialect: "gnu" })).toEqual(["the label `mian` is not defined"]);
  });

  it("are found in the context of what includes it, and shown there too", () => {
    const texts = { "/p/a.s": '.eqv N 1\nend: nop\n.include "lib/b.s"', "/p/lib/b.s": "li $t0, N\nj end\nj gone" };
    expect(problems(texts, "/p/lib/b.s")).toEqual(["the label `gone` is not defined"]);
    expect(projectOf(texts).problemsIn("/p/a.s")).toMatchObject([
      {
        message: expect.stringMatching(/^in lib\/b.s:3.*`gone`/),
        span: { file: "/p/a.s", start: 27, end: 36 },
        notes: [{ span: { file: "/p/lib/b.s", start: 18, end: 22 } }],
      },
    ]);
  });

  it("follow a change to any file that was read", () => {
    const texts = { "/p/a.s": '.include "b.s"\nj x', "/p/b.s": "nop" };
    const project = projectOf(texts);
    expect(project.problemsIn("/p/a.s")).toHaveLength(1);
    texts["/p/b.s"] = "x: nop";
    expect(project.problemsIn("/p/a.s")).toEqual([]);
  });
});

describe("renaming", () => {
  const texts = {
    "/p/a.s": '.include "m.s"\njal f\nstop',
    "/p/b.s": '.include "m.s"\ng: stop\njal f',
    "/p/lib.s": ".globl f\nf: jr $ra",
    "/p/m.s": ".macro stop\nbreak\n.end_macro",
    "/p/other.s": "f: stop: j f",
  };
  const renamed = (file, word, name) => projectOf(texts).rename(file, texts[file].lastIndexOf(word), name);
  const changed = (spans) =>
    Object.entries(edited(texts, spans, "y")).flatMap(([file, text]) => (text === texts[file] ? [] : file));

  it("reaches every program that includes a macro, and no other", () => {
    expect(changed(renamed("/p/a.s", "stop", "y"))).toEqual(["/p/a.s", "/p/b.s", "/p/m.s"]);
  });

  it("reaches every program that uses a library's label, and no other", () => {
    expect(changed(renamed("/p/lib.s", "f", "y"))).toEqual(["/p/a.s", "/p/b.s", "/p/lib.s"]);
  });

  it("is refused if the name clashes in any of them", () => {
    expect(renamed("/p/a.s", "f", "g")).toEqual({ problem: "`g` is already the name of a label" });
  });
});
