export { decodeWholeText, isKnownEncoding } from "./decode-text.ts";
export * from "./diagnostic.ts";
export { describeNonSource } from "./not-source.ts";
export { place, render, renderBacktrace } from "./render.ts";
export { SourceFile } from "./source-file.ts";
export { abridge, printable } from "./terminal-text.ts";
export * from "./wording.ts";
