// Starts the workers.

import { type Remote, wrap } from "comlink";

export interface Started<Service> {
  readonly service: Remote<Service>;
  terminate(): void;
}

export function startWorker<Service>(name: "language" | "machine", onFailure: () => void): Started<Service> {
  const worker = new Worker(
    new URL("../worker/worker.ts", import.meta.url),
    /* @vite-ignore */ { type: "module", name },
  );
  worker.addEventListener("error", onFailure);
  return { service: wrap<Service>(worker), terminate: () => worker.terminate() };
}
