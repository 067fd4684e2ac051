// What the workbench itself has to tell or ask.

import { signal } from "@preact/signals";

export interface Question {
  readonly title: string;
  readonly text?: string;
  /** The label of the button that says yes. */
  readonly action: string;
  readonly field?: { readonly label: string; readonly value: string; readonly isReadOnly?: boolean };
  /** What is wrong with an answer, if anything is. */
  readonly objectionTo?: (answer: string) => string | undefined;
}

export class Prompts {
  readonly notices = signal<readonly string[]>([]);
  readonly question = signal<(Question & { answer(value: string | undefined): void }) | undefined>(undefined);

  tell(notice: string): void {
    if (!this.notices.peek().includes(notice)) this.notices.value = [...this.notices.peek().slice(-2), notice];
  }

  dismiss(notice: string): void {
    if (this.notices.peek().includes(notice))
      this.notices.value = this.notices.peek().filter((each) => each !== notice);
  }

  /** Cancels the open question. */
  withdraw(): void {
    this.question.peek()?.answer(undefined);
  }

  /** The field's text, or nothing if the user cancels. */
  ask(question: Question): Promise<string | undefined> {
    this.withdraw();
    return new Promise((resolve) => {
      const answer = (value: string | undefined): void => {
        this.question.value = undefined;
        resolve(value);
      };
      this.question.value = { ...question, answer };
    });
  }
}
