// Watchpoints, edits and addresses, through the debugger's own commands, so that both take the same expressions.

import { Interpreter, type Session } from "@mipskit/debugger";
import { render } from "@mipskit/diagnostics";
import type { Watch } from "./protocol.ts";

export interface Problem {
  readonly problem: string;
}

export class Commands {
  private readonly interpreter: Interpreter;

  constructor(private readonly session: Session) {
    this.interpreter = new Interpreter(session, render);
  }

  watch(expression: string): Problem | undefined {
    return problemOf(this.execute(`watch ${expression}`));
  }

  assign(target: string, expression: string): Problem | undefined {
    return problemOf(this.execute(`set ${target} = ${expression}`));
  }

  watches(): Watch[] {
    const watchpoints = this.session.breakpoints.all.filter(({ trigger }) => trigger.kind !== "code");
    return watchpoints.map(({ number, text }) => {
      const result = this.execute(`print ${text}`);
      return {
        number,
        text,
        value: typeof result === "string" ? result.slice(`${text} = `.length).trim() : result.problem,
      };
    });
  }

  /** As for the debugger's `x`, a label stands for its address. */
  addressOf(expression: string): number | Problem {
    const result = this.execute(`print/u &*(${expression})`);
    return typeof result === "string" ? Number(/\d+\s*$/.exec(result)?.[0]) : result;
  }

  /** None of these commands moves the program, so each is over at once. */
  private execute(line: string): string | Problem {
    const answer = String(this.interpreter.execute(line).next().value);
    const [, problem, guess] = /^error: (.*)\n(?: {2}help: (did you mean.*))?/.exec(answer) ?? [];
    return problem === undefined ? answer : { problem: guess ? `${problem}; ${guess}` : problem };
  }
}

const problemOf = (result: string | Problem): Problem | undefined => (typeof result === "string" ? undefined : result);
