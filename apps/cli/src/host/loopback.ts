// Listens where only this computer can connect.

import type { Server } from "node:net";
import { describeFileError } from "../files/file-errors.ts";

export const LOOPBACK = "127.0.0.1";

/** The port that it got, or why it got none. */
export function listenOnLoopback(server: Server, port: number): Promise<number | { problem: string }> {
  return new Promise((resolve) => {
    server.on("error", ({ code = "" }: NodeJS.ErrnoException) => {
      resolve({ problem: code === "EADDRINUSE" ? "the port is in use" : describeFileError(code) });
    });
    server.listen(port, LOOPBACK, () => {
      const address = server.address();
      resolve(address && typeof address === "object" ? address.port : port);
    });
  });
}
