// Apart from the formats themselves, so that `--help` need not load them.

export const REPORT_FORMATS = ["text", "json", "csv", "junit", "gradescope"] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];
