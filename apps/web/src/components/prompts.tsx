// The workbench's own notices and questions.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Question } from "../state/prompts.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Prose } from "./prose.tsx";

export function Notices(): JSX.Element {
  const { prompts } = useWorkbench();
  return (
    <div role="alert">
      {prompts.notices.value.map((notice) => (
        <p key={notice} class="notice">
          <span>
            <Prose text={notice} />
          </span>
          <button type="button" class="push" onClick={() => prompts.dismiss(notice)}>
            Dismiss
          </button>
        </p>
      ))}
    </div>
  );
}

function Asking({
  title,
  text,
  action,
  field,
  objectionTo,
  answer,
}: Question & { answer(value: string | undefined): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [objection, setObjection] = useState<string | undefined>(undefined);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    input.current?.select();
  }, []);
  // To close it before it is removed gives the focus back to where it was.
  const close = (value: string | undefined): void => {
    dialog.current?.close();
    answer(value);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    const value = input.current?.value.trim() ?? "";
    const problem = objectionTo?.(value);
    if (problem) setObjection(problem);
    else close(value);
  };
  return (
    <dialog ref={dialog} aria-label={title} onCancel={() => close(undefined)}>
      <form class="form" onSubmit={submit}>
        <h2>{title}</h2>
        {text && <p>{text}</p>}
        {field && (
          <input
            ref={input}
            type="text"
            aria-label={field.label}
            defaultValue={field.value}
            readOnly={field.isReadOnly}
            spellcheck={false}
          />
        )}
        {objection && (
          <p class="problem" role="alert">
            {objection}
          </p>
        )}
        <div class="buttons">
          <button type="button" onClick={() => close(undefined)}>
            Cancel
          </button>
          <button type="submit" class="primary">
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function QuestionDialog(): JSX.Element | null {
  const question = useWorkbench().prompts.question.value;
  return question ? <Asking key={question} {...question} /> : null;
}
