import { expect, it } from "vitest";
import { fieldsOf } from "./fields.ts";

it.each([
  ["add $t0, $t1, $t2", 0x012a4020, "opcode=0 rs=$t1 rt=$t2 rd=$t0 shamt=0 funct=32"],
  ["lw $t0, -4($sp)", 0x8fa8fffc, "opcode=35 rs=$sp rt=$t0 immediate=-4"],
  ["ori $t0, $zero, 0xffff", 0x3408ffff, "opcode=13 rs=$zero rt=$t0 immediate=65535"],
  ["jal 0x00400010", 0x0c100004, "opcode=3 target=1048580"],
  ["add.s $f2, $f4, $f6", 0x46062080, "opcode=17 fmt=16 ft=$f6 fs=$f4 fd=$f2 funct=0"],
  ["mtc1 $t0, $f2", 0x44881000, "opcode=17 fmt=4 rt=$t0 fs=$f2 fd=0 funct=0"],
  ["a word that is no instruction", 0xfc000000, "opcode=63 rs=0 rt=0 rd=0 shamt=0 funct=0"],
])("cuts %s into its fields", (_, word, expected) => {
  const fields = fieldsOf(word);
  expect(fields.map(({ name, meaning }) => `${name}=${meaning}`).join(" ")).toBe(expected);
  expect(fields.map(({ bits }) => bits).join("")).toBe(word.toString(2).padStart(32, "0"));
});
