// A connection that lets through only sound messages, each in its proper stage of the server's life.

import type { Readable } from "node:stream";
import { type Connection, createConnection, ErrorCodes, Message, type MessageStrategy } from "vscode-languageserver";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { mistakeInParameters } from "./parameters.ts";
import { FrameReader, FrameWriter } from "./transport.ts";

type Stage = "new" | "serving" | "shut down";

function objectionTo(method: string, parameters: unknown, stage: Stage): [code: number, problem: string] | undefined {
  if (method === "exit") return undefined;
  if (stage === "shut down") return [ErrorCodes.InvalidRequest, "the server has been shut down"];
  if (stage === "new" && method !== "initialize")
    return [ErrorCodes.ServerNotInitialized, "`initialize` must come first"];
  if (stage === "serving" && method === "initialize")
    return [ErrorCodes.InvalidRequest, "`initialize` may come only once"];
  const mistake = mistakeInParameters(method, parameters);
  return mistake === undefined ? undefined : [ErrorCodes.InvalidParams, mistake];
}

export function connect(input: Readable, exit: (status: number) => void): Connection {
  const writer = new FrameWriter();
  let stage: Stage = "new";
  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (!Message.isRequest(message) && !Message.isNotification(message)) return next(message);
      const { method, params } = message;
      const objection = objectionTo(method, params, stage);
      if (Message.isRequest(message)) {
        if (objection) return writer.refuse(message.id, ...objection);
        if (method === "initialize") stage = "serving";
        if (method === "shutdown") stage = "shut down";
      } else if (objection) {
        // A notification has no answer, so only the client's log can tell of it.
        return stage === "serving" ? connection.console.error(`ignored ${method}: ${objection[1]}`) : undefined;
      }
      return next(message);
    },
  };
  const connection: Connection = createConnection(
    (logger) => createProtocolConnection(new FrameReader(input, writer), writer, logger, { messageStrategy }),
    // The end of the input shows that the client has gone. Its process id may be from outside our container.
    { shutdownReceived: false, initialize: () => undefined, exit },
  );
  return connection;
}
