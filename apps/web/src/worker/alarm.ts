// Waits that can be cut short, and that let the page's messages in.

export class Alarm {
  private readonly channel = new MessageChannel();
  private ring: (() => void) | undefined = undefined;

  /** A timer of 0 would take 4 ms, which is a fifth of a slice, so that wait is a message instead. */
  wait(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      if (milliseconds <= 0) {
        this.channel.port1.onmessage = () => resolve();
        this.channel.port2.postMessage(undefined);
        return;
      }
      const timer = Number.isFinite(milliseconds) ? setTimeout(resolve, milliseconds) : undefined;
      this.ring = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  wake(): void {
    this.ring?.();
  }
}
