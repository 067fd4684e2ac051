// Results, and how they are shown: as a Markdown table, and as a chart.

export interface Result {
  readonly work: string;
  readonly seconds: number;
  readonly mebibytes: number | undefined;
  /** Of a download, under gzip. */
  readonly kilobytes?: number;
  readonly peer?: { readonly name: string; readonly seconds: number };
  readonly target: Target;
}

export interface Target {
  /** The most that our time may be, over the peer's. */
  readonly ratio?: number;
  readonly seconds?: number;
  readonly mebibytes?: number;
  readonly kilobytes?: number;
}

const ratioOf = ({ seconds, peer }: Result): number | undefined => peer && seconds / peer.seconds;
const figure = (value: number): string => String(Number(value.toPrecision(3)));
const relative = (ratio: number): string =>
  ratio < 0.5 ? `${figure(1 / ratio)}× as fast` : `${figure(ratio)}× its time`;

export function meetsTarget(result: Result): boolean {
  const { ratio = Infinity, seconds = Infinity, mebibytes = Infinity, kilobytes = Infinity } = result.target;
  return (
    (ratioOf(result) ?? 0) <= ratio &&
    result.seconds <= seconds &&
    (result.mebibytes ?? 0) <= mebibytes &&
    (result.kilobytes ?? 0) <= kilobytes
  );
}

export const TABLE_HEAD = "| Work | Ours | Peer | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |";

export function tableRow(result: Result): string {
  const { work, seconds, mebibytes, kilobytes, peer, target } = result;
  const ratio = ratioOf(result);
  const limits = [
    target.ratio && relative(target.ratio),
    target.seconds && `${target.seconds} s`,
    target.mebibytes && `${target.mebibytes} MiB`,
    target.kilobytes && `${target.kilobytes} kB`,
  ];
  const cells = [
    work,
    [`${figure(seconds)} s`, mebibytes && `${Math.round(mebibytes)} MiB`, kilobytes && `${Math.round(kilobytes)} kB`]
      .filter(Boolean)
      .join(", "),
    peer ? `${peer.name}, ${figure(peer.seconds)} s` : "",
    ratio ? relative(ratio) : "",
    limits.filter(Boolean).join(", "),
    meetsTarget(result) ? "yes" : "**no**",
  ];
  return `| ${cells.join(" | ")} |`;
}

const ROW_HEIGHT = 22;
const EVEN = 620;
const PIXELS_PER_DOUBLING = 32;

/** A bar for each ratio, on a scale of doublings: to the left of the line we are faster than the peer. */
export function chart(results: readonly Result[]): string {
  const rows = results.flatMap((result) => {
    const ratio = ratioOf(result);
    return ratio ? [{ label: `${result.work}, against ${result.peer?.name}`.replaceAll("`", ""), ratio }] : [];
  });
  const height = ROW_HEIGHT * (rows.length + 2);
  const bars = rows.flatMap(({ label, ratio }, index) => {
    const y = ROW_HEIGHT * (index + 1.5);
    const end = Math.round(EVEN + PIXELS_PER_DOUBLING * Math.log2(ratio));
    return [
      `<text x="8" y="${y + 12}">${label}</text>`,
      `<rect x="${Math.min(end, EVEN)}" y="${y}" width="${Math.abs(end - EVEN)}" height="15" fill="${ratio <= 1 ? "#2a7ab9" : "#d9822b"}"/>`,
      `<text x="${Math.max(end, EVEN) + 6}" y="${y + 12}">${relative(ratio)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 ${height}" font-family="sans-serif" font-size="12">`,
    "<title>The time of mipskit, over that of each peer</title>",
    `<rect width="840" height="${height}" fill="#fff"/>`,
    `<text x="${EVEN - 8}" y="18" text-anchor="end">faster</text><text x="${EVEN + 8}" y="18">slower</text>`,
    ...bars,
    `<path d="M${EVEN} 6V${height - 6}" stroke="#333"/>`,
    "</svg>\n",
  ].join("\n");
}
