// Watchpoints: expressions that pause the program when they change, whichever way it is running.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Prose } from "../components/prose.tsx";
import { useWorkbench } from "../state/workbench.ts";
import type { Frame } from "../worker/protocol.ts";

export function WatchPanel({ frame }: { readonly frame: Frame }): JSX.Element {
  const { runner } = useWorkbench();
  const input = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string | undefined>(undefined);
  const isLive = runner.isLive.value;
  const add = async (event: Event): Promise<void> => {
    event.preventDefault();
    const field = input.current;
    if (!field?.value.trim()) return;
    const refusal = await runner.withRun((run) => run.watch(field.value));
    setProblem(refusal?.problem);
    if (!refusal) field.value = "";
  };
  return (
    <>
      <form class="controls" onSubmit={add}>
        <input
          ref={input}
          type="text"
          aria-label="Expression to watch"
          placeholder="$s0, total, *0x10010000, or $t0 > 9"
          spellcheck={false}
          disabled={!isLive}
        />
        <button type="submit" disabled={!isLive}>
          Add watchpoint
        </button>
      </form>
      <div class="scroll">
        {problem && (
          <p class="empty problem" role="alert">
            <Prose text={problem} />
          </p>
        )}
        {frame.watches.length === 0 && (
          <p class="empty">
            The program pauses when a watched value changes. Run backwards to find what last changed it.
          </p>
        )}
        <ul class="watches">
          {frame.watches.map(({ number, text, value }) => (
            <li key={number}>
              <code>
                {text} = {value}
              </code>
              <button
                type="button"
                class="quiet push"
                aria-label={`Remove ${text}`}
                disabled={!isLive}
                onClick={() => runner.withRun((run) => run.unwatch(number))}
              >
                Remove
              </button>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
