// The command's own exit statuses.

/** As in `sysexits.h`. */
export enum Status {
  Success = 0,
  TestsFailed = 1,
  Usage = 64,
  BuildFailed = 65,
  FileProblem = 66,
  Bug = 70,
  /** 128 plus SIGINT. */
  Interrupted = 130,
  /** 128 plus SIGKILL, for a program that gdb has killed. */
  Killed = 137,
}
