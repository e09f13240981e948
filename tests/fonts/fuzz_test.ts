import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readBmFont } from "../../lib/atlas/fonts/bmfont.ts";
import { layOutText } from "../../lib/atlas/fonts/lay_out_text.ts";
import { readOutlineFont } from "../../lib/atlas/fonts/outline_font.ts";
import { InputError } from "../../lib/base/errors.ts";
import { pattern, png, seeded } from "../support.ts";
import { BMFONT_FORMS, box, trueType } from "./support.ts";

/** Damages a file again and again. Each time it must be refused as input, or give glyphs that can be drawn. */
async function fuzz(file, read) {
  const random = seeded(7);
  const below = (count) => Math.floor(random() * count);
  const outcomes = new Set();
  for (let run = 0; run < 400; run++) {
    const bytes = [...Buffer.from(file)];
    for (let edits = 1 + below(3); edits; edits--) {
      const byte = [0, 255, 128, 45, 57, 34, below(256)][below(7)];
      bytes.splice(below(bytes.length), ...[[1, byte], [1, byte], [1, byte], [0, byte], [below(9)]][below(5)]);
    }
    try {
      const { width, height, glyphs } = layOutText(await read(Uint8Array.from(bytes)), "AV AV", { align: "center" });
      assert([width, height, ...glyphs.flatMap(({ x, y }) => [x, y])].every(Number.isSafeInteger));
      for (
        const {
          texture: { sheet, frame },
        } of glyphs
      ) {
        assert(frame.x >= 0 && frame.x + frame.width <= sheet.width);
        assert(frame.y >= 0 && frame.y + frame.height <= sheet.height);
      }
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) {
        throw new Error(`run ${run}`, { cause: error });
      }
      outcomes.add("refused");
    }
  }
  assert.equal(outcomes.size, 2);
}

for (const [form, write] of Object.entries(BMFONT_FORMS)) {
  Deno.test(`a damaged BMFont in ${form} is read or refused`, async () => {
    const page = { bytes: png(8, 8, pattern(1)), file: "a.png" };
    const chars = [32, 65, 86].map((id, i) => [id, i, i, 2 * i, 3, -1, 1, 5, 0, 15]);
    const file = write({ pages: ["a.png"], chars, kernings: [[65, 86, -1]] });
    await fuzz(file, (bytes) => readBmFont("a", bytes, "a.fnt", () => page));
  });
}

Deno.test("a damaged TrueType font is read or refused", async () => {
  const arch = [
    [0, 0],
    [300, 1000, true],
    [600, 0],
  ];
  const file = trueType({ " ": [300], A: [600, arch, box(0, 0, 90, 90)], V: [600, arch] }, { AV: -100 });
  await fuzz(file, (bytes) => readOutlineFont("a", bytes, "a.ttf", 12));
});
