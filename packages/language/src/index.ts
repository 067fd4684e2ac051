export { Analyser } from "./analyser.ts";
export type * from "./model.ts";
export type { EditorFiles } from "./project/neighbourhood.ts";
export type { Problem } from "./project/problems.ts";
export { Project } from "./project/project.ts";
