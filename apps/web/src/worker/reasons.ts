// Why a program has stopped, for the status line.

import { type Session, type SessionStop, showWatchHit } from "@mipskit/debugger";

export function reasonFor(session: Session, stop: SessionStop): string {
  switch (stop.kind) {
    case "exited":
      return stop.status === 0 ? "Finished" : `Finished with status ${stop.status}`;
    case "fault":
      return "Stopped by a fault";
    case "limit":
      return "Stopped at a limit";
    case "hit": {
      const watched = stop.hits.flatMap((hit) => showWatchHit(session, hit));
      return watched.length > 0 ? watched.join(". ") : "Paused at a breakpoint";
    }
    case "start":
      return "Back at the start";
    case "no-history":
      return "This run has taken in too much to go back";
    case "outermost":
      return "There is no function to step out of";
    case "arrived":
    case "interrupted":
      return "Paused";
  }
}
