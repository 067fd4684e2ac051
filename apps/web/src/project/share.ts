// A project as a link. It travels in the fragment, which no server ever sees.

import { MAX_FILE_SIZE, PROJECT, type Project } from "./project.ts";

export const SHARE_MARK = "#share=";
/** Browsers take more, but mail and chat do not. */
const MAX_LINK_LENGTH = 64_000;
const DAMAGED = "This link is damaged, or is from a later mipskit. It may have been cut short when it was copied.";
const TOO_LARGE = "This link holds too much to be a shared program, so it was not opened.";

/** Nothing past `limit` bytes, since a short link can unpack to gigabytes. */
async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream,
  limit: number,
): Promise<Blob | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > limit) return void (await reader.cancel());
    parts.push(part.value);
  }
  return new Blob(parts);
}

/** Nothing if the project is too large for a link. */
export async function fragmentFor(project: Project): Promise<string | undefined> {
  const files = project.files.map(({ name, text }) => ({ name, text }));
  const json = new TextEncoder().encode(JSON.stringify({ ...project, files }));
  const packed =
    json.length <= MAX_FILE_SIZE &&
    (await transform(json, new CompressionStream("deflate"), (MAX_LINK_LENGTH * 3) / 4));
  if (!packed) return undefined;
  const base64 = btoa(
    Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""),
  );
  return SHARE_MARK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function projectIn(fragment: string): Promise<Project | { problem: string }> {
  const encoded = fragment.slice(SHARE_MARK.length);
  if (encoded.length > MAX_LINK_LENGTH) return { problem: TOO_LARGE };
  try {
    const packed = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (each) =>
      each.charCodeAt(0),
    );
    const json = await transform(packed, new DecompressionStream("deflate"), MAX_FILE_SIZE);
    if (!json) return { problem: TOO_LARGE };
    const project = PROJECT.parse(JSON.parse(await json.text()));
    const files = project.files.map(({ name, text }) => ({
      name,
      text: text.replace(/\r\n?/g, "\n"),
      breakpoints: [],
    }));
    return { ...project, files };
  } catch {
    return { problem: DAMAGED };
  }
}
