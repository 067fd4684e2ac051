// What the File menu does.

import { byteSize, decodeWholeText, describeNonSource } from "@mipskit/diagnostics";
import { MAX_FILE_SIZE, MAX_FILES, MAX_NAME_LENGTH, newProject } from "../project/project.ts";
import { fragmentFor, projectIn, SHARE_MARK } from "../project/share.ts";
import type { NamedText } from "../project/sources.ts";
import type { Projects } from "./projects.ts";
import type { Prompts } from "./prompts.ts";

const BLANK = "        .data\n\n        .text\nmain:\n        li   $v0, 10            # exit\n        syscall\n";

export function download(name: string, contents: string | Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([typeof contents === "string" ? contents : contents.slice()], { type: "application/octet-stream" }),
  );
  link.download = name.replace(/.*\//, "");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function objectionToName(name: string): string | undefined {
  if (name === "") return "It needs a name.";
  return name.length > MAX_NAME_LENGTH ? "That name is too long." : undefined;
}

export class FileActions {
  constructor(
    private readonly projects: Projects,
    private readonly prompts: Prompts,
  ) {}

  async newProject(): Promise<void> {
    const name = await this.askName("New project", "Create", "Untitled");
    if (name === undefined) return;
    this.projects.add(newProject(name, [{ name: "main.s", text: BLANK }]));
    this.projects.change({});
  }

  async renameProject(): Promise<void> {
    const name = await this.askName("Rename the project", "Rename", this.projects.current.value.name);
    if (name !== undefined) this.projects.change({ name });
  }

  async deleteProject(): Promise<void> {
    if (await this.confirmDeleting(this.projects.current.value.name)) this.projects.remove();
  }

  async newFile(): Promise<void> {
    const name = await this.askFileName("New file", "Create", "");
    if (name !== undefined) this.addFiles([{ name, text: "" }]);
  }

  async renameFile(): Promise<void> {
    const old = this.projects.file.value.name;
    const name = await this.askFileName("Rename the file", "Rename", old);
    if (name === undefined) return;
    this.projects.changeFile(old, name === old ? {} : { name, disk: undefined });
    this.projects.openFile(name);
  }

  async deleteFile(): Promise<void> {
    const { name } = this.projects.file.value;
    if (!(await this.confirmDeleting(name))) return;
    this.projects.change({ files: this.projects.current.value.files.filter((file) => file.name !== name) });
  }

  /** As a project of their own, unless they are to join the open one. */
  async openFiles(chosen: readonly File[], joins: boolean): Promise<void> {
    const read = (await Promise.all(chosen.slice(0, MAX_FILES).map((file) => this.read(file)))).flatMap(
      (file) => file ?? [],
    );
    const files = [...new Map(read.map((file) => [file.name, file])).values()];
    const [first] = files;
    if (chosen.length > MAX_FILES) this.prompts.tell(`Only the first ${MAX_FILES} files were opened.`);
    if (!first) return;
    if (joins) return this.addFiles(files);
    this.projects.add(newProject(first.name, files));
    this.projects.change({});
  }

  async share(): Promise<void> {
    const fragment = await fragmentFor(this.projects.current.value);
    if (!fragment) return this.prompts.tell("This project is too large for a link. Download its files and send those.");
    // With no query, which under `mips ui` holds the key to the user's files.
    const link = location.origin + location.pathname + fragment;
    const isLocal = ["127.0.0.1", "localhost"].includes(location.hostname);
    const answer = await this.prompts.ask({
      title: "Share this project",
      text: `The link holds a copy of the files as they are now.${isLocal ? " It leads to this computer, so others must put the address of their own workbench before its #." : ""}`,
      action: "Copy",
      field: { label: "Link", value: link, isReadOnly: true },
    });
    if (answer === undefined) return;
    try {
      await navigator.clipboard.writeText(link);
    } catch {
      this.prompts.tell("The browser did not allow copying. Select the link and copy it yourself.");
    }
  }

  async openLink(): Promise<void> {
    if (!location.hash.startsWith(SHARE_MARK)) return;
    const project = await projectIn(location.hash);
    if ("problem" in project) this.prompts.tell(project.problem);
    else this.projects.add({ ...project, name: `Shared: ${project.name}`.slice(0, MAX_NAME_LENGTH) });
  }

  private addFiles(added: readonly NamedText[]): void {
    const { files } = this.projects.current.value;
    const taken = added.find(({ name }) => files.some((file) => file.name === name));
    if (taken) this.prompts.tell(`The project already has a file named ${taken.name}. Rename or delete that first.`);
    else if (files.length + added.length > MAX_FILES)
      this.prompts.tell(`A project can have at most ${MAX_FILES} files.`);
    else {
      this.projects.change({ files: [...files, ...added.map((file) => ({ ...file, breakpoints: [] }))] });
      this.projects.openFile(added[0]?.name ?? "");
    }
  }

  private async read(file: File): Promise<NamedText | undefined> {
    const refuse = (reason: string): undefined => void this.prompts.tell(`${file.name} was not opened: ${reason}.`);
    if (file.size > MAX_FILE_SIZE) return refuse(`it is larger than the limit of ${byteSize(MAX_FILE_SIZE)}`);
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (!bytes) return refuse("it cannot be read");
    const text = decodeWholeText(new Uint8Array(bytes));
    const instead = describeNonSource(text);
    return instead ? refuse(`it is ${instead}`) : { name: file.name.slice(-MAX_NAME_LENGTH), text };
  }

  private async confirmDeleting(name: string): Promise<boolean> {
    return (
      (await this.prompts.ask({ title: `Delete ${name}?`, text: "This cannot be undone.", action: "Delete" })) !==
      undefined
    );
  }

  private askName(title: string, action: string, value: string): Promise<string | undefined> {
    return this.prompts.ask({ title, action, field: { label: "Name", value }, objectionTo: objectionToName });
  }

  private askFileName(title: string, action: string, value: string): Promise<string | undefined> {
    const isTaken = (name: string): boolean =>
      name !== value && this.projects.current.value.files.some((file) => file.name === name);
    return this.prompts.ask({
      title,
      text: "Files that end in .s, .asm or .mips are linked together. Others can be included, or opened by the program.",
      action,
      field: { label: "Name", value },
      objectionTo: (name) =>
        objectionToName(name) ?? (isTaken(name) ? "The project already has a file of that name." : undefined),
    });
  }
}
