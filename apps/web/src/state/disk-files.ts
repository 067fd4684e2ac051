// Under `mips ui`: the named files as a project, whose edits stay in the browser until they are saved.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { DiskClient, Listing } from "../project/disk.ts";
import { newProject, type ProjectFile } from "../project/project.ts";
import type { Projects } from "./projects.ts";
import type { Prompts } from "./prompts.ts";

export const isModified = ({ text, disk }: ProjectFile): boolean => disk !== undefined && disk.text !== text;

/** Edits that were never saved are kept. Otherwise the disk is right. */
function merged({ name, text, version }: Listing["files"][number], kept: ProjectFile | undefined): ProjectFile {
  if (kept && isModified(kept) && kept.text !== text) return kept;
  return { name, text, breakpoints: kept?.breakpoints ?? [], disk: { text, version } };
}

export class DiskFiles {
  readonly isOpen: ReadonlySignal<boolean> = computed(() => this.projectId.value === this.projects.id.value);
  private readonly projectId = signal<string | undefined>(undefined);
  private saving: Promise<void> = Promise.resolve();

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

  /** One save at a time, since each must know the version that the last one left. */
  save(): Promise<void> {
    const id = this.projects.id.value;
    this.saving = this.saving.then(async () => {
      for (const file of this.projects.all.value.get(id)?.files.filter(isModified) ?? [])
        await this.saveFile(id, file, file.disk?.version);
    });
    return this.saving;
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
    if (listing && "problem" in listing) this.prompts.tell(`${file.name} cannot be read: ${listing.problem}.`);
    const found = listing && "files" in listing && listing.files.find(({ name }) => name === file.name);
    if (found) this.projects.changeFile(file.name, merged(found, undefined), this.projectId.value);
  }
}
