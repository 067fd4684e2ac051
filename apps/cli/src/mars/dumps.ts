// MARS's `dump SEGMENT FORMAT FILE`.

import type { Launched, Layout } from "@mipskit/pipeline";
import { IMAGE_WRITERS, type Image } from "../dump/image-formats.ts";
import { joinLines } from "../dump/text.ts";
import type { Disk } from "../files/inputs.ts";
import { writeOutput } from "../files/outputs.ts";
import { isAddressable, isText } from "../imitation/addresses.ts";
import { isRefusal } from "../refusal.ts";
import { type AddressRange, type DumpRequest, rangeOf } from "./arguments.ts";
import { asciiOf } from "./displays.ts";
import { writtenWords } from "./memory.ts";
import { dataWindow, textWindow } from "./segment-window.ts";

export interface Loaded extends Launched {
  readonly layout: Layout;
}

type Writer = (image: Image, loaded: Loaded) => string | Uint8Array;

const WRITERS: ReadonlyMap<string, Writer> = new Map<string, Writer>([
  ["Binary", IMAGE_WRITERS.binary],
  ["HexText", IMAGE_WRITERS.hex],
  ["BinaryText", IMAGE_WRITERS.bits],
  ["HEX", IMAGE_WRITERS.ihex],
  ["AsciiText", ({ words }) => joinLines(words.map(asciiOf))],
  [
    "SegmentWindow",
    (image, { machine, map }) => (isText(machine, image.address) ? textWindow(image, map) : dataWindow(image)),
  ],
]);

const SEGMENTS: ReadonlyMap<string, (layout: Layout) => AddressRange> = new Map([
  [".text", ({ text, textEnd }: Layout) => ({ from: text, to: textEnd })],
  [".data", ({ data, openDataEnd }: Layout) => ({ from: data, to: openDataEnd })],
]);

const FAILED = "Error while attempting to save dump,";
const NOTHING_THERE = "This segment has not been written to, there is nothing to dump.";

/** Returns what MARS would say, if it fails. `loaded` is absent if nothing was assembled. */
export function saveDump(request: DumpRequest, loaded: Loaded | undefined, disk: Disk): string | undefined {
  const { segment, format, file } = request;
  const boundsIn = SEGMENTS.get(segment);
  const writer = WRITERS.get(format);
  if (!boundsIn && !rangeOf(segment)) return `${FAILED} segment/address-range ${segment} is invalid!`;
  if (!writer) return `${FAILED} format ${format} was not found!`;
  const range = loaded && (boundsIn?.(loaded.layout) ?? rangeOf(segment));
  if (!loaded || !range) return NOTHING_THERE;
  if (!isAddressable(loaded.machine, range.from)) {
    return `${FAILED} file ${file}!  Could not access address: ${range.from | 0}!`;
  }
  const words = writtenWords(loaded.machine, range.from, range.to);
  if (words.length === 0) return NOTHING_THERE;
  try {
    writeOutput(file, writer({ address: range.from, words, endian: "little" }, loaded), disk);
    return undefined;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return `${FAILED} ${error.message}!`;
  }
}
