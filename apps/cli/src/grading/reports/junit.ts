// The report that CI systems read: a suite for each submission, and a case for each test.

import { printable } from "@mipskit/diagnostics";
import { type Grade, scoreOf, type Verdict } from "@mipskit/grader";
import Builder from "fast-xml-builder";
import { explanationOf, type Results } from "./report.ts";

/** With the controls, which `printable` takes out, these are all that XML cannot hold. */
const NOT_XML = /[\ufffe\uffff\p{Surrogate}]/gu;

function countsOf(verdicts: readonly Verdict[]): object {
  return { "@tests": verdicts.length, "@failures": verdicts.filter(({ passed }) => !passed).length, "@errors": 0 };
}

function propertiesOf(verdicts: readonly Verdict[]): object {
  const { score, maxScore } = scoreOf(verdicts);
  return {
    property: [
      { "@name": "score", "@value": score },
      { "@name": "max_score", "@value": maxScore },
    ],
  };
}

function suiteOf(grade: Grade): object {
  const name = printable(grade.name);
  const testcase = grade.verdicts.map((verdict) => {
    const { summary, details } = explanationOf(grade, verdict);
    const failure = { "@message": summary, "#text": details || summary };
    return { "@name": printable(verdict.name), "@classname": name, ...(!verdict.passed && { failure }) };
  });
  return { "@name": name, ...countsOf(grade.verdicts), properties: propertiesOf(grade.verdicts), testcase };
}

export function junitReport({ specName, grades }: Results): string {
  const all = grades.flatMap(({ verdicts }) => verdicts);
  const builder = new Builder({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    format: true,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });
  const xml = builder.build({
    "?xml": { "@version": "1.0", "@encoding": "UTF-8" },
    testsuites: { "@name": printable(specName), ...countsOf(all), testsuite: grades.map(suiteOf) },
  });
  return xml.replace(NOT_XML, "\ufffd");
}
