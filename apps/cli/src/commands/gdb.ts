// `mips run --gdb`: waits on loopback for gdb, and carries bytes between its socket and the stub.

import { createServer, type Server, type Socket } from "node:net";
import { parse } from "node:path";
import { Session } from "@mipskit/debugger";
import { type Conclusion, imageOf, PacketReader, Stub } from "@mipskit/debugger/remote";
import { type Diagnostic, errorOf } from "@mipskit/diagnostics";
import type { InputFile, Launched } from "@mipskit/pipeline";
import type { Host } from "@mipskit/runtime";
import { delayFor, type RunResult } from "../host/drive.ts";
import { LOOPBACK, listenOnLoopback } from "../host/loopback.ts";
import type { NodeHost } from "../host/node-host.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";

export interface GdbOptions {
  readonly port: number;
  readonly inputs: readonly InputFile[];
  readonly launch: (host: Host) => Launched;
  readonly say: (text: string) => void;
}

export type GdbResult =
  | Conclusion
  | Extract<RunResult, { kind: "output-failed" }>
  | { readonly kind: "interrupted"; readonly explanation: Diagnostic };

async function listen(server: Server, wanted: number): Promise<number> {
  const port = await listenOnLoopback(server, wanted);
  if (typeof port === "number") return port;
  const message = `cannot wait for gdb on ${LOOPBACK}:${wanted}: ${port.problem}`;
  throw new Refusal(Status.FileProblem, message, "choose another port, or --gdb=0 for any free one");
}

class GdbServer {
  private readonly server = createServer({ noDelay: true }, (socket) => this.admit(socket));
  private readonly sockets = new Set<Socket>();
  private readonly stub: Stub;
  /** The first connection to send a sound packet. Until then, a port scan or a stray request changes nothing. */
  private gdb: Socket | undefined = undefined;
  private isInterrupted = false;

  constructor(
    private readonly session: Session,
    private readonly host: NodeHost,
    private readonly options: GdbOptions,
  ) {
    const send = (bytes: Uint8Array): void => {
      // The program's output comes before gdb's word of the stop, and its terminal is given back.
      host.release();
      if (this.gdb?.writable) this.gdb.write(bytes);
    };
    const [first] = options.inputs;
    // Our note is in all that we link. Another toolchain's executable goes as it is, with whatever we do not read.
    const image = first && !session.map.executable.options ? first.bytes : imageOf(session);
    this.stub = new Stub(session, { name: parse(first?.name ?? "program").name, image, send });
  }

  async serve(): Promise<GdbResult> {
    const { host, options } = this;
    const interrupt = (): void => {
      this.isInterrupted = true;
      host.wake();
    };
    const port = await listen(this.server, options.port);
    process.on("SIGINT", interrupt);
    options.say(`mips: waiting for gdb on ${LOOPBACK}:${port}\n`);
    options.say(`  help: connect with gdb-multiarch -ex 'target remote ${LOOPBACK}:${port}'\n`);
    try {
      return await this.drive();
    } finally {
      process.off("SIGINT", interrupt);
      host.release();
      this.turnOthersAway();
      this.gdb?.end();
    }
  }

  private async drive(): Promise<GdbResult> {
    const { host, stub, session } = this;
    const task = stub.serve();
    while (!this.isInterrupted) {
      const progress = task.next();
      host.flush();
      if (host.outputError) return { kind: "output-failed", error: host.outputError };
      if (progress.done) return progress.value;
      await (stub.isIdle ? host.standStill() : host.wait(delayFor(progress.value)));
    }
    const place = session.map.place(session.machine.cpu.pc);
    return { kind: "interrupted", explanation: errorOf(`the program was interrupted at ${place}`) };
  }

  private admit(socket: Socket): void {
    const reader = new PacketReader();
    this.sockets.add(socket);
    socket.on("data", (bytes: Buffer) => this.hear(socket, reader, bytes));
    // `close` follows.
    socket.on("error", () => {});
    socket.on("close", () => {
      this.sockets.delete(socket);
      if (socket === this.gdb) this.stub.disconnect();
      this.host.wake();
    });
  }

  private hear(socket: Socket, reader: PacketReader, bytes: Uint8Array): void {
    for (const inbound of reader.read(bytes)) {
      if (!this.gdb && inbound.kind === "packet") {
        this.gdb = socket;
        this.turnOthersAway();
      }
      if (socket === this.gdb) this.stub.receive(inbound);
      else if (inbound.kind === "damaged") socket.write("-");
      else if (inbound.kind === "noise") {
        // A web page can send a request here with packets in its body, but cannot make it open as gdb does.
        socket.destroy();
        return;
      }
    }
    this.host.wake();
  }

  private turnOthersAway(): void {
    this.server.close();
    for (const socket of this.sockets) if (socket !== this.gdb) socket.destroy();
  }
}

/** Runs the program as gdb directs, to its end. */
export async function runUnderGdb(host: NodeHost, options: GdbOptions): Promise<Launched & { result: GdbResult }> {
  let launched: Launched | undefined;
  const session = new Session(host, (inner) => {
    launched = options.launch(inner);
    return launched;
  });
  if (!launched) throw new Error("a session must launch its program");
  return { ...launched, result: await new GdbServer(session, host, options).serve() };
}
