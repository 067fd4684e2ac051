export type { Submission } from "./build/builds.ts";
export { type Grade, Grader, refuseAll, scoreOf, type Verdict } from "./grader.ts";
export type { Finding } from "./judge/finding.ts";
export { record } from "./record/record.ts";
export { launchTest, TestHost } from "./run/trial.ts";
export type { Spec, Test } from "./spec/model.ts";
export { type ReadSpec, readSpec } from "./spec/read-spec.ts";
export { specJsonSchema } from "./spec/schema.ts";
