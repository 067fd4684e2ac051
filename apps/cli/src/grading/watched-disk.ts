// A disk that can wait until something that it has looked at changes.
// It polls, since editors save by renaming and network drives send no events.

import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Disk, sourcesAmong } from "../files/inputs.ts";
import { attempt } from "../host/errors.ts";

const POLL_MILLISECONDS = 150;

function stateOf(path: string): string {
  const status = attempt(() => statSync(path));
  return typeof status === "string" ? status : `${status.ino} ${status.size} ${status.mtimeMs}`;
}

export class WatchedDisk extends Disk {
  /** Each is asked before the file is read, so a save in the middle of a run is not missed. */
  private readonly hasChanged: (() => boolean)[] = [];

  watch(path: string): void {
    const before = stateOf(path);
    this.hasChanged.push(() => stateOf(path) !== before);
  }

  override read(path: string, takesStreams?: boolean): Uint8Array | { problem: string } | undefined {
    this.watch(path);
    return super.read(path, takesStreams);
  }

  /** Only its sources count, since a report or an editor's swap file may be written there too. */
  override list(folder: string): readonly string[] {
    const sources = (): string => String(sourcesAmong(folder, super.list(folder)));
    const before = sources();
    this.hasChanged.push(() => sources() !== before);
    return super.list(folder);
  }

  async nextChange(): Promise<void> {
    while (!this.hasChanged.some((test) => test())) await sleep(POLL_MILLISECONDS);
    // The editor may still be writing.
    await sleep(POLL_MILLISECONDS);
  }
}
