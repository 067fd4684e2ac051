import { expect, it } from "vitest";
import { savedLike } from "./saved-form.ts";

const utf8 = (text) => Buffer.from(text);
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

const FORMS = {
  "UTF-8": utf8,
  "UTF-8 with a mark": (text) => utf8(`\ufeff${text}`),
  "Windows-1252": (text) => latin1(text.replaceAll("€", "\x80")),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE with no mark": utf16,
  "UTF-16BE with no mark": (text) => utf16(text).swap16(),
};

it.each(Object.entries(FORMS))("keeps %s, with each kind of line end", (_, encode) => {
  const [before, after] = ["li $t0, 1 # é\nnop\n", "li $t0, 1 # é\nli $t1, 2 # €\n\n"];
  for (const end of ["\n", "\r\n", "\r"])
    expect(savedLike(encode(before.replaceAll("\n", end)), after)).toEqual(encode(after.replaceAll("\n", end)));
});

it("is not misled by one stray line end, or by a letter that has its byte", () => {
  expect(savedLike(utf8("a\r\nb\nc\n"), "a\nb\n")).toEqual(utf8("a\nb\n"));
  expect(savedLike(utf16("\ufeffč\n"), "č\n\n")).toEqual(utf16("\ufeffč\n\n"));
});

it("keeps the bytes of unedited lines in an encoding that it does not know", () => {
  // These are GBK, and the first two happen to be UTF-8 too.
  const comment = "# \xd1\xad\xbb\xb7\n";
  expect(savedLike(latin1(comment), "# ѭ»·\nnop\n")).toEqual(latin1(`${comment}nop\n`));
});

it("uses UTF-8 for a line that Windows-1252 cannot hold, and for an empty file", () => {
  expect(savedLike(latin1("é\n"), "é\nπ")).toEqual(Buffer.concat([latin1("é\n"), utf8("π")]));
  expect(savedLike(utf8(""), "é\n")).toEqual(utf8("é\n"));
});
