// The programs in `examples/`, as projects.

import { newProject, type Project } from "./project.ts";

const TEXTS = import.meta.glob<string>(["../../../../examples/*.s", "../../../../examples/statistics/*"], {
  query: "?raw",
  import: "default",
  eager: true,
});

function example(title: string, path: string): Project {
  const files = Object.entries(TEXTS)
    .filter(([found]) => found.includes(`/examples/${path}`))
    .map(([found, text]) => ({ name: found.replace(/.*\//, ""), text }));
  return newProject(
    title,
    files.sort((a, b) => Number(b.name === "main.s") - Number(a.name === "main.s")),
  );
}

export const FIRST_EXAMPLE: Project = example("Hello", "hello.s");

export const EXAMPLES: readonly Project[] = [
  FIRST_EXAMPLE,
  example("Factorial", "factorial.s"),
  example("Sort", "sort.s"),
  example("Linked list", "linked-list.s"),
  example("Statistics", "statistics/"),
  example("Shout", "shout.s"),
  example("Gradient", "gradient.s"),
  example("Keypad", "keypad.s"),
  example("Snake", "snake.s"),
];
