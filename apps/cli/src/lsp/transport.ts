// The protocol's frames. The library's own reader never recovers from a bad header, and answers no bad message.

import type { Readable } from "node:stream";
import { byteSize } from "@mipskit/diagnostics";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  Disposable,
  ErrorCodes,
  Message,
  type NotificationMessage,
  type ResponseMessage,
} from "vscode-languageserver";
import { BufferedOutput } from "../host/buffered-output.ts";
import { STDOUT } from "../terminal.ts";

const MAX_HEADER = 1 << 12;
const MAX_BODY = 64 << 20;
/** Matches the last one, so that whatever is left of a damaged frame before it is passed over. */
const CONTENT_LENGTH = /^[\s\S]*content-length:[ \t]*(\d+)[ \t]*\r?$/im;
const END_OF_HEADER = "\r\n\r\n";
const EXIT: NotificationMessage = { jsonrpc: "2.0", method: "exit" };

/** Writes at once, so that nothing is lost when the process exits. */
export class FrameWriter extends AbstractMessageWriter {
  private readonly output = new BufferedOutput();

  async write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    this.output.write(STDOUT, Buffer.from(`Content-Length: ${Buffer.byteLength(body)}${END_OF_HEADER}${body}`));
    this.output.flush();
  }

  refuse(id: ResponseMessage["id"], code: number, message: string): Promise<void> {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error: { code, message } };
    return this.write(response);
  }

  end(): void {
    this.output.flush();
  }
}

export class FrameReader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Set once a header has been read. */
  private bodyLength: number | undefined;

  constructor(
    private readonly input: Readable,
    private readonly writer: FrameWriter,
  ) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    this.input.on("data", (chunk: Buffer) => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      if (this.size >= (this.bodyLength ?? 0)) this.readFrames(callback);
    });
    // A client that has gone is taken to have said so, after all that it did say has been answered.
    for (const event of ["end", "error"]) this.input.on(event, () => callback(EXIT));
    return Disposable.create(() => this.input.destroy());
  }

  private readFrames(callback: DataCallback): void {
    let rest = Buffer.concat(this.chunks);
    for (;;) {
      if (this.bodyLength === undefined) {
        const end = rest.indexOf(END_OF_HEADER);
        if (end < 0) break;
        this.bodyLength = this.lengthIn(rest.toString("latin1", Math.max(0, end - MAX_HEADER), end));
        rest = rest.subarray(end + END_OF_HEADER.length);
      } else if (rest.length >= this.bodyLength) {
        this.deliver(rest.toString("utf8", 0, this.bodyLength), callback);
        rest = rest.subarray(this.bodyLength);
        this.bodyLength = undefined;
      } else break;
    }
    if (this.bodyLength === undefined) rest = rest.subarray(-MAX_HEADER);
    this.chunks = [rest];
    this.size = rest.length;
  }

  private lengthIn(header: string): number | undefined {
    const length = Number(CONTENT_LENGTH.exec(header)?.[1]);
    if (length <= MAX_BODY) return length;
    const problem = length
      ? `this message is larger than the limit of ${byteSize(MAX_BODY)}`
      : "a message's header needs `Content-Length`, with a number of bytes";
    this.writer.refuse(null, ErrorCodes.ParseError, problem);
    return undefined;
  }

  private deliver(body: string, callback: DataCallback): void {
    let message: Message | undefined;
    try {
      message = JSON.parse(body);
    } catch {
      this.writer.refuse(null, ErrorCodes.ParseError, "this message is not JSON");
      return;
    }
    // Each request is answered before the next message is looked at, so there is never one to cancel.
    if (Message.isNotification(message) && message.method === "$/cancelRequest") return;
    if (Message.isRequest(message) || Message.isNotification(message) || Message.isResponse(message)) callback(message);
    else
      this.writer.refuse(
        idIn(message),
        ErrorCodes.InvalidRequest,
        "this is not a request, a notification or a response",
      );
  }
}

function idIn(message: unknown): ResponseMessage["id"] {
  const id = message instanceof Object && "id" in message ? message.id : null;
  return typeof id === "number" || typeof id === "string" ? id : null;
}
