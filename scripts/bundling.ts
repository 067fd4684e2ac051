// What the apps' builds share: self-contained ES modules, with the licences of the libraries inside them.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

export type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const OUTPUT_FOLDER = "dist";
const LIBRARY_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const { name, version }: Record<string, string> = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} cannot be bundled: it has no licence file`);
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`===== ${name} ${version} =====`, ...texts].join("\n\n");
}

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

/** The licences of the libraries that these bundled files belong to; empty if there are none. */
export function noticesFor(paths: readonly string[]): string {
  const folders = new Set(paths.flatMap((path) => LIBRARY_FOLDER.exec(path)?.[0] ?? []));
  return [...folders]
    .map((folder) => `${noticeOf(folder)}\n`)
    .sort()
    .join("\n");
}

export const licenceNotices: Plugin = {
  name: "licence-notices",
  setup(build) {
    build.onEnd(({ metafile }) => {
      const notices = noticesFor(Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) => Object.keys(inputs)));
      if (notices === "") return;
      mkdirSync(OUTPUT_FOLDER, { recursive: true });
      writeFileSync(join(OUTPUT_FOLDER, NOTICES_FILE), notices);
    });
  },
};

export const SELF_CONTAINED: Options = {
  outDir: OUTPUT_FOLDER,
  format: "esm",
  target: "node20",
  splitting: true,
  clean: true,
  // The installed package has no dependencies.
  noExternal: [/^(?!node:)/],
  removeNodeProtocol: false,
  esbuildPlugins: [licenceNotices],
};
