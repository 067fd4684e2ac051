// A project's files, for `.include`.

import { memoryWorkspace, type Workspace } from "@mipskit/pipeline";
import type { Sources } from "../project/sources.ts";

export function workspaceOf({ files }: Sources): Workspace {
  return memoryWorkspace(Object.fromEntries(files.map(({ name, text }) => [name, text])));
}
