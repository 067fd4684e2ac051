// Under `mips ui`: the named files as a project, whose edits stay in the browser until they are saved.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { DiskClient, Listing } from "../project/disk.ts";
import { newProject, type ProjectFile } from "../project/project.ts";
import type { Projects } from "./projects.ts";
import type { Prompts } from "./prompts.ts";

const OUT_OF_REACH =
  "Your edits are kept in the browser, but not on disk. To save them there, run `mips ui` with the same files again.";

export const isModified = ({ text, disk }: ProjectFile): boolean => disk !== undefined && disk.text !== text;

/** Edits that were never saved are kept. Otherwise the disk is right. */
function merged({ name, text, version }: Listing["files"][number], kept: ProjectFile | undefined): ProjectFile {
  if (kept && (!kept.disk || isModified(kept)) && kept.text !== text)
    return { ...kept, disk: kept.disk ?? { text, version: "" } };
  return { name, text, breakpoints: kept?.breakpoints ?? [], disk: { text, version } };
}

export class DiskFiles {
  readonly isOpen: ReadonlySignal<boolean> = computed(() => this.projectId.value === this.projects.id.value);
  readonly hasUnsavedEdits: ReadonlySignal<boolean> = computed(() => this.files.some(isModified));
  private readonly projectId = signal<string | undefined>(undefined);
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly client: DiskClient | undefined,
    private readonly projects: Projects,
    private readonly prompts: Prompts,
  ) {}

  async open(): Promise<void> {
    const listing = await this.client?.list();
    if (listing && "problem" in listing) this.prompts.tell(`Your files cannot be opened: ${listing.problem}.`);
    if (!listing || "problem" in listing || listing.files.length === 0) return;
    const id = `disk-${listing.id}`;
    const kept = this.projects.all.value.get(id);
    const onDisk = listing.files.map((file) =>
      merged(
        file,
        kept?.files.find(({ name }) => name === file.name),
      ),
    );
    const others = kept?.files.filter(({ name }) => !onDisk.some((file) => file.name === name)) ?? [];
    const project = kept ?? newProject(`${onDisk[0]?.name} on disk`, []);
    this.projects.add({ ...project, files: [...onDisk, ...others] }, id);
    this.projectId.value = id;
  }

  /** Work that is not on disk is kept as it is typed, and needs no saving. */
  save(): void {
    const id = this.projects.id.value;
    if (this.isOpen.value)
      this.inTurn(async () => {
        for (const file of this.files.filter(isModified)) await this.saveFile(id, file, file.disk?.version);
      });
    else if (this.projects.file.value.disk) this.prompts.tell(OUT_OF_REACH);
  }

  /** Takes in what another editor has saved, but for files that have been edited here. */
  refresh(): void {
    this.inTurn(async () => {
      const listing = this.files.length > 0 ? await this.client?.list() : undefined;
      for (const found of listing && "files" in listing ? listing.files : []) {
        const kept = this.files.find(({ name }) => name === found.name);
        if (kept && kept.disk?.version !== found.version)
          this.projects.changeFile(kept.name, merged(found, kept), this.projectId.value);
      }
    });
  }

  private get files(): readonly ProjectFile[] {
    return this.projects.all.value.get(this.projectId.value ?? "")?.files ?? [];
  }

  /** One request at a time, since each must know the version that the last one left. */
  private inTurn(work: () => Promise<void>): void {
    this.queue = this.queue.then(work);
  }

  private async saveFile(id: string, file: ProjectFile, version: string | undefined): Promise<void> {
    const { name, text } = file;
    const result = await this.client?.save(name, text, version);
    if (!result) return;
    if (!("problem" in result)) this.projects.changeFile(name, { disk: { text, version: result.version } }, id);
    else if (!result.hasChangedOnDisk) this.prompts.tell(`${name} was not saved: ${result.problem}.`);
    else {
      const answer = await this.prompts.ask({
        title: `${name} has changed on disk`,
        text: "Something else has changed it since it was opened here. To save now would overwrite those changes. To take them instead, cancel, and choose Reload from disk in the File menu.",
        action: "Overwrite",
      });
      if (answer !== undefined) await this.saveFile(id, file, undefined);
    }
  }

  async reload(): Promise<void> {
    const file = this.projects.file.value;
    const question = {
      title: `Reload ${file.name}?`,
      text: "The changes that you have not saved will be lost.",
      action: "Reload",
    };
    if (isModified(file) && (await this.prompts.ask(question)) === undefined) return;
    const listing = await this.client?.list();
    const found = listing && "files" in listing && listing.files.find(({ name }) => name === file.name);
    const problem = listing && "problem" in listing ? listing.problem : "it is no longer there";
    if (found) this.projects.changeFile(file.name, merged(found, undefined), this.projectId.value);
    else this.prompts.tell(`${file.name} cannot be read: ${problem}.`);
  }
}
