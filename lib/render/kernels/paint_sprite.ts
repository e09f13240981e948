// Sprites under any transform. A stroke goes through a few short loops, which a processor overlaps better than one long one.
import { mixFour } from "./bilinear.ts";
import { addressOf, firstPixels, lay, layBlindly, layLine, painted } from "./canvas.ts";
import { Item } from "./item.ts";
import { beginLocating, firstSamples, locate, Samples } from "./locate.ts";
import { Stroke, STROKE_BYTES } from "./strokes.ts";

export function paintNearest(item: Item): void {
  const paint = item.paint, solid = item.solid;
  beginLocating(item);
  for (let next = item.firstStroke; next < item.endStroke; next += STROKE_BYTES) {
    const stroke = changetype<Stroke>(next), end = locate(item, stroke, false);
    // What lies past the stroke is read from address 0, where the memory is always clear.
    const last = changetype<Samples>(end - offsetof<Samples>());
    last.addresses = v128.and(last.addresses, firstPixels((stroke.to - stroke.from - 1 & 3) + 1));
    let target = addressOf(stroke.from, stroke.y);
    for (let at = firstSamples; at < end; at += offsetof<Samples>(), target += 16) {
      const first = load<u64>(at), second = load<u64>(at, 8);
      let colors = v128.load32_zero(usize(first));
      colors = v128.load32_lane(usize(first >> 32), colors, 1);
      colors = v128.load32_lane(usize(second), colors, 2);
      colors = v128.load32_lane(usize(second >> 32), colors, 3);
      if (solid) lay(target, painted(colors, paint));
      else layBlindly(target, painted(colors, paint));
    }
  }
}

export function paintSmooth(item: Item): void {
  const stride = item.sprite.stride;
  beginLocating(item);
  for (let next = item.firstStroke; next < item.endStroke; next += STROKE_BYTES) {
    const stroke = changetype<Stroke>(next), end = locate(item, stroke, true);
    // The colours take the place of the samples that have been used.
    for (let at = firstSamples, mixed = at; at < end; at += offsetof<Samples>(), mixed += 16) {
      const samples = changetype<Samples>(at), first = load<u64>(at), second = load<u64>(at, 8);
      const above0 = pairs(first, 0), above1 = pairs(second, 0);
      const below0 = pairs(first, stride), below1 = pairs(second, stride);
      const colors = mixFour(
        v128.shuffle<i32>(above0, above1, 0, 2, 4, 6),
        v128.shuffle<i32>(above0, above1, 1, 3, 5, 7),
        v128.shuffle<i32>(below0, below1, 0, 2, 4, 6),
        v128.shuffle<i32>(below0, below1, 1, 3, 5, 7),
        samples.rightward,
        samples.downward,
      );
      v128.store(mixed, colors);
    }
    layLine(firstSamples, addressOf(stroke.from, stroke.y), stroke.to - stroke.from, item.paint);
  }
}

/** The pixels at an offset from two addresses, each with the one to its right. */
function pairs(addresses: u64, offset: i32): v128 {
  return v128.load64_lane(usize(addresses >> 32) + offset, v128.load64_zero(usize(addresses) + offset), 1);
}
