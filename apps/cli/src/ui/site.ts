// The built workbench, read whole at the start. A request is looked up by name, so no path can lead anywhere else.

import { readdirSync, readFileSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { attempt } from "../host/errors.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";

export interface Page {
  readonly type: string;
  readonly body: Uint8Array | string;
}

const TYPES: ReadonlyMap<string, string> = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".txt", "text/plain; charset=utf-8"],
]);

export function readSite(folder: string): ReadonlyMap<string, Page> {
  const names = attempt(() => readdirSync(folder, { recursive: true, encoding: "utf8" }));
  if (typeof names === "string")
    throw new Refusal(Status.FileProblem, `the workbench is missing from ${folder}`, "build it with `pnpm build`");
  return new Map(
    names.flatMap((name): [string, Page][] => {
      const type = TYPES.get(extname(name));
      const path = name === "index.html" ? "/" : `/${name.replaceAll(sep, "/")}`;
      return type ? [[path, { type, body: readFileSync(join(folder, name)) }]] : [];
    }),
  );
}
