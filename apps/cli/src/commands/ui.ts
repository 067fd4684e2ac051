// `mips ui`: serves the workbench to this computer alone, with some files open, until Ctrl-C.

import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { LOOPBACK, listenOnLoopback } from "../host/loopback.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { STDERR, STDOUT, write } from "../terminal.ts";
import { GivenFiles } from "../ui/given-files.ts";
import { respond } from "../ui/server.ts";
import { readSite } from "../ui/site.ts";

export interface UiFlags {
  readonly port?: number;
}

/** A browser keeps work by port, so the same one is used whenever it is free. */
const USUAL_PORT = 4632;

export async function uiCommand(names: readonly string[], flags: UiFlags): Promise<number> {
  const served = {
    files: new GivenFiles(names),
    site: readSite(join(__dirname, "../../web/dist")),
    token: randomBytes(16).toString("hex"),
  };
  const server = createServer((request, response) => respond(request, response, served));
  let port = await listenOnLoopback(server, flags.port ?? USUAL_PORT);
  if (typeof port !== "number" && flags.port === undefined) {
    write(
      STDERR,
      `Port ${USUAL_PORT} is taken. On another, the browser does not show the projects that it keeps for that one.\n`,
    );
    port = await listenOnLoopback(server, 0);
  }
  if (typeof port !== "number") {
    const message = `cannot listen on ${LOOPBACK}:${flags.port ?? 0}: ${port.problem}`;
    throw new Refusal(Status.FileProblem, message, "choose another port, or --port=0 for any free one");
  }
  const interrupted = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  write(STDOUT, `http://${LOOPBACK}:${port}/?token=${served.token}\n`);
  write(STDERR, "Open that in a browser. Ctrl-C stops the server.\n");
  await interrupted;
  return Status.Success;
}
