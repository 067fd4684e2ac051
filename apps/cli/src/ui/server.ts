// Answers the browser. Any site can make a browser call a port of this computer, so each request must show that it is ours.

import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { LOOPBACK } from "../host/loopback.ts";
import { isRefusal } from "../refusal.ts";
import { type GivenFiles, MAX_FILE_SIZE } from "./given-files.ts";
import type { Page } from "./site.ts";

export interface Served {
  readonly site: ReadonlyMap<string, Page>;
  readonly files: GivenFiles;
  readonly token: string;
}

interface Answer extends Page {
  readonly status: number;
}

const FILES_PATH = "/api/files";
/** JSON may spend six bytes on one character. */
const MAX_BODY_SIZE = 6 * MAX_FILE_SIZE + 4096;
const HEADERS = {
  "Cache-Control": "no-store",
  "Content-Security-Policy": "frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

const refusal = (status: number, body: string): Answer => ({ status, type: "text/plain; charset=utf-8", body });
const json = (value: object): Answer => ({ status: 200, type: "application/json", body: JSON.stringify(value) });

/** A foreign name that resolves to this computer shows in `Host`, and a foreign page shows in `Origin`. */
function isOurs({ headers: { host = "", origin }, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  return hosts.includes(host.toLowerCase()) && (origin === undefined || origin === `http://${host.toLowerCase()}`);
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const [given, wanted] = [Buffer.from(headers.authorization ?? ""), Buffer.from(`Bearer ${token}`)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/** Nothing if it is too large. The rest is still read, so that the client gets its answer. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of request) {
    size += part.length;
    if (size <= MAX_BODY_SIZE) parts.push(part);
  }
  return size <= MAX_BODY_SIZE ? Buffer.concat(parts).toString() : undefined;
}

function parseSave(body: string): { name: string; text: string; version: string | undefined } | undefined {
  try {
    const { name, text, version }: Record<string, unknown> = JSON.parse(body);
    const isValid =
      typeof name === "string" && typeof text === "string" && (version === undefined || typeof version === "string");
    return isValid ? { name, text, version } : undefined;
  } catch {
    return undefined;
  }
}

async function save(request: IncomingMessage, files: GivenFiles): Promise<Answer> {
  const body = await bodyOf(request);
  if (body === undefined) return refusal(413, "the file is too large");
  const asked = parseSave(body);
  if (!asked) return refusal(400, "the request must be JSON, with a name and a text");
  if (!files.has(asked.name)) return refusal(404, "it is not one of the files that `mips ui` was given");
  const version = files.save(asked.name, asked.text, asked.version);
  return version === undefined ? refusal(409, "it has changed on disk") : json({ version });
}

async function answer(request: IncomingMessage, { site, files, token }: Served): Promise<Answer> {
  if (!isOurs(request))
    return refusal(403, "only the workbench's own page is served, at the address that `mips ui` printed");
  const [path = ""] = request.url?.split("?") ?? [];
  const isRead = request.method === "GET" || request.method === "HEAD";
  if (path === FILES_PATH) {
    if (!hasToken(request, token))
      return refusal(403, "this page's address is out of date; open the one that `mips ui` printed");
    if (isRead) return json({ id: files.id, files: files.readAll() });
    if (request.method === "PUT") return save(request, files);
  }
  if (!isRead) return refusal(405, "that method is not allowed");
  const page = site.get(path);
  return page ? { ...page, status: 200 } : refusal(404, "there is no such page");
}

export async function respond(request: IncomingMessage, response: ServerResponse, served: Served): Promise<void> {
  const { status, type, body } = await answer(request, served).catch((error: unknown) => {
    if (!isRefusal(error) && !request.errored) throw error;
    return refusal(500, isRefusal(error) ? error.message : "the request was cut short");
  });
  response.writeHead(status, { ...HEADERS, "Content-Type": type }).end(body);
}
