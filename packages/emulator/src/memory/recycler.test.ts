import { expect, it } from "vitest";
import { MemoryCode } from "../codes.ts";
import { Memory } from "./memory.ts";
import { Recycler } from "./recycler.ts";
import { Access } from "./regions.ts";

const ADDRESSES = [0, 0x10010000, 0x7fffeffc, 0xfffffffc];

function usedMemory(recycler) {
  const memory = new Memory({ recycler });
  memory.map(0, 2 ** 32, Access.Read | Access.Write);
  for (const address of ADDRESSES) expect(memory.write(address, 4, -1)).toBe(MemoryCode.Success);
  // A page that is only read has an entry too.
  expect(memory.read(0x20000000, 4)).toBe(MemoryCode.Success);
  return memory;
}

it("passes on a buffer that is all zeros, and has no mappings", () => {
  const recycler = new Recycler();
  const { bytes } = usedMemory(recycler).arena;
  recycler.reclaim();
  expect(Buffer.compare(bytes, new Uint8Array(bytes.length))).toBe(0);
  const next = new Memory({ recycler });
  expect(next.arena.bytes === bytes).toBe(true);
  expect(ADDRESSES.map((address) => next.read(address, 4))).toEqual(ADDRESSES.map(() => MemoryCode.Fail));
});

it("never gives one buffer to two memories that are in use", () => {
  const recycler = new Recycler();
  usedMemory(recycler);
  recycler.reclaim();
  const [first, second] = [usedMemory(recycler), usedMemory(recycler)];
  expect(first.arena.bytes === second.arena.bytes).toBe(false);
});

it("lets go of a buffer that has grown", () => {
  const recycler = new Recycler();
  const memory = usedMemory(recycler);
  memory.poke(0, new Uint8Array(4 << 20).fill(1));
  recycler.reclaim();
  expect(new Memory({ recycler }).arena.bytes === memory.arena.bytes).toBe(false);
});
