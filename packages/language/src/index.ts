export { Analyser } from "./analyser.ts";
export type * from "./model.ts";
