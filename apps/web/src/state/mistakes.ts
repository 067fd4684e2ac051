// What is wrong with the text: marked as it is typed, and listed too from a failed Run until it is mended.

import { type Diagnostic, hasErrors } from "@mipskit/diagnostics";
import { signal } from "@preact/signals";
import type { Sources } from "../project/sources.ts";

const TYPING_PAUSE_MILLISECONDS = 250;

export class Mistakes {
  /** Of the text as it now stands. Absent while that is being typed. */
  readonly marked = signal<readonly Diagnostic[] | undefined>(undefined);
  /** Empty, unless an error keeps the program from running. */
  readonly listed = signal<readonly Diagnostic[]>([]);
  /** Where the list comes from: the build that was asked for, and then the text once that has been edited. */
  private listing: "nothing" | "build" | "text" = "nothing";
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(private readonly analyse: (sources: Sources) => Promise<readonly Diagnostic[]>) {}

  followText(sources: Sources): void {
    if (this.listing === "build") this.listing = "text";
    this.marked.value = undefined;
    clearTimeout(this.timer);
    const timer = setTimeout(async () => {
      const found = await this.analyse(sources);
      if (timer !== this.timer) return;
      this.marked.value = found;
      if (this.listing === "text") this.list(found);
    }, TYPING_PAUSE_MILLISECONDS);
    this.timer = timer;
  }

  awaitBuild(): void {
    this.listing = "build";
  }

  list(found: readonly Diagnostic[]): void {
    if (!hasErrors(found)) this.listing = "nothing";
    this.listed.value = hasErrors(found) ? found.toSorted((a, b) => a.severity.localeCompare(b.severity)) : [];
  }
}
