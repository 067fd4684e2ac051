// Passes the first buffer of a finished memory on to a new one. To get and clear a fresh buffer, with its 8 MiB of page
// tables, takes far longer than most runs of a test do.

export class Recycler {
  private readonly spares: Uint8Array[] = [];
  private readonly loans: (() => Uint8Array | undefined)[] = [];

  /** `takeBack` must give a buffer of zeros, or nothing. */
  lend(takeBack: () => Uint8Array | undefined): Uint8Array | undefined {
    this.loans.push(takeBack);
    return this.spares.pop();
  }

  /** No memory that was made with this may be used afterwards. */
  reclaim(): void {
    for (const takeBack of this.loans.splice(0)) {
      const bytes = takeBack();
      if (bytes) this.spares.push(bytes);
    }
  }
}
