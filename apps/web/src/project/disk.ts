// The files that `mips ui` was given, through its server.

import * as z from "zod/mini";

const LISTING = z.object({
  /** The same for the same files, so that unsaved edits can be found again. */
  id: z.string(),
  files: z.array(z.object({ name: z.string(), text: z.string(), version: z.string() })),
});
const SAVED = z.object({ version: z.string() });
const CONFLICT = 409;

export type Listing = z.infer<typeof LISTING>;

export interface Failure {
  readonly problem: string;
  readonly hasChangedOnDisk?: boolean;
}

export class DiskClient {
  constructor(private readonly token: string) {}

  list(): Promise<Listing | Failure> {
    return this.request("files", LISTING, {});
  }

  /** With no `version`, whatever is on disk is overwritten. */
  save(name: string, text: string, version: string | undefined): Promise<z.infer<typeof SAVED> | Failure> {
    return this.request("files", SAVED, { method: "PUT", body: JSON.stringify({ name, text, version }) });
  }

  private async request<Answer>(
    path: string,
    shape: z.ZodMiniType<Answer>,
    init: RequestInit,
  ): Promise<Answer | Failure> {
    try {
      const response = await fetch(`api/${path}`, { ...init, headers: { Authorization: `Bearer ${this.token}` } });
      if (response.ok) return shape.parse(await response.json());
      return { problem: (await response.text()).slice(0, 300), hasChangedOnDisk: response.status === CONFLICT };
    } catch {
      return { problem: "`mips ui` does not answer; it may have been stopped" };
    }
  }
}
