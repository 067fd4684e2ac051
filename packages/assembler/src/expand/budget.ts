// Counts what expansion makes, so that a few lines which double and double again are refused quickly.

import { byteSize, grouped } from "@mipskit/diagnostics";
import { MAX_EXPANDED_TOKENS, MAX_LINE_LENGTH, MAX_SOURCE_SIZE, MAX_STATEMENTS } from "../limits.ts";
import type { Reporter } from "../reporter.ts";

/** What these count as at the least, in characters, since even an empty one takes time. */
export const LEAST_REPLACEMENT = 8;
export const LEAST_FILE = 128;

export class Budget {
  private characters = 0;
  private statements = 0;

  constructor(
    private readonly report: Reporter,
    private readonly maxSize = MAX_SOURCE_SIZE,
  ) {}

  spendStatement(): void {
    this.statements++;
    this.foreseeStatements(0);
  }

  /** Refuses at once what is certain to pass the limit. */
  foreseeStatements(count: number): void {
    if (this.statements + count > MAX_STATEMENTS) this.refuse("the source", `${grouped(MAX_STATEMENTS)} statements`);
  }

  spendCharacters(count: number): void {
    this.characters += count;
    if (this.characters > this.maxSize) this.refuse("the source", byteSize(this.maxSize));
  }

  /** This and the next are false once there is a refusal. */
  checkLineLength(characters: number): boolean {
    if (characters > MAX_LINE_LENGTH) this.refuse("this line", byteSize(MAX_LINE_LENGTH));
    return !this.report.stopped;
  }

  checkStatementSize(tokens: number): boolean {
    if (tokens > MAX_EXPANDED_TOKENS) this.refuse("this statement", `${grouped(MAX_EXPANDED_TOKENS)} tokens`);
    return !this.report.stopped;
  }

  private refuse(subject: string, limit: string): void {
    const message = `once expanded, ${subject} is larger than the limit of ${limit}`;
    this.report.stop(this.report.origin, message, { code: { kind: "too-large" } });
  }
}
