// `mips lsp`: the language server, on the standard input and output.

import { connect } from "../lsp/connection.ts";
import { Server } from "../lsp/server.ts";

/** The protocol fixes the status: 0 if the client asked for a shutdown first, and otherwise 1. */
export function lspCommand(): Promise<number> {
  return new Promise((exit) => new Server(connect(process.stdin, exit)).listen());
}
