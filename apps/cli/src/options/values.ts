// Reads the values of options.

import { isKnownEncoding } from "@mipskit/diagnostics";
import { InvalidArgumentError } from "commander";

const UNITS = "kmg";

function whole(text: string): number | undefined {
  const digits = text.replace(/(?<=\d)[_,](?=\d)/g, "");
  const value = /^(?:\d+(?:e\d+)?|0x[\da-f]+)$/i.test(digits) ? Number(digits) : Number.NaN;
  return Number.isSafeInteger(value) ? value : undefined;
}

function refuse(expected: string): never {
  throw new InvalidArgumentError(`It must be ${expected}.`);
}

export const count = (text: string): number => whole(text) ?? refuse("a whole number, such as 1000000");

export function seed(text: string): number {
  const value = whole(text.replace(/^-/, "")) ?? refuse("a whole number");
  return text.startsWith("-") ? -value : value;
}

export function seconds(text: string): number {
  const value = /^(?:\d+\.?\d*|\.\d+)s?$/.test(text) ? Number.parseFloat(text) : 0;
  return value > 0 ? value : refuse("a number of seconds above 0, such as 2.5");
}

export function size(text: string): number {
  const [, digits = "", unit] = /^(.*?)(?:([kmg])(?:i?b)?|b)?$/i.exec(text) ?? [];
  const value = /^0x/i.test(text) ? whole(text) : whole(digits);
  if (value === undefined) return refuse("a number of bytes, such as 4096, 64K or 16M");
  return unit ? value * 1024 ** (UNITS.indexOf(unit.toLowerCase()) + 1) : value;
}

export function address(text: string): number {
  const value = whole(text);
  return value !== undefined && value < 2 ** 32 && value % 4 === 0
    ? value
    : refuse("an address that is a multiple of 4, such as 0x10010000");
}

export function port(text: string): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  return value < 2 ** 16 ? value : refuse("a port from 1 to 65535, or 0 for any free one");
}

export type Shard = readonly [number: number, count: number];

export function shard(text: string): Shard {
  const [, number, count] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  return number && count && number <= count ? [number, count] : refuse("K/N with K from 1 to N, such as 2/4");
}

export function jobs(text: string): number {
  const value = whole(text);
  return value && value <= 256 ? value : refuse("a number from 1 to 256");
}

export type Dimensions = readonly [width: number, height: number];

export function dimensions(text: string): Dimensions {
  const [, first, second = first] = /^(\d+)(?:x(\d+))?$/i.exec(text) ?? [];
  const sides = [Number(first), Number(second)] as const;
  return sides.every((side) => side >= 1 && side <= 4096)
    ? sides
    : refuse("a width and height of 1 to 4096, such as 512x256");
}

export const encoding = (name: string): string =>
  isKnownEncoding(name) ? name : refuse("the name of an encoding, such as utf-8, gbk or windows-1251");

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
