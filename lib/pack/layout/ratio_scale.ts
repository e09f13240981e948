import type { Size } from "../../geometry/rectangle.ts";
import type { Settings } from "../settings/table.ts";

const gcd = (a: number, b: number): number => b ? gcd(b, a % b) : a;
const thousandths = (ratio: number): number => Math.round(ratio * 1000);

/** A length in 1x pixels, at a ratio. */
export function from1x(ratio: number, length: number): number {
  return length * thousandths(ratio) / 1000;
}

/** Converts lengths from the sources' ratio, which is the largest, to the others. It works in whole numbers, so it is exact. */
export class RatioScale {
  readonly largest: number;
  /** The least length in source pixels that is whole at every ratio. Cells and their corners keep to its multiples. */
  readonly unit: number;

  /** `ratios` are ascending. */
  constructor(ratios: readonly number[]) {
    this.largest = ratios[ratios.length - 1];
    this.unit = thousandths(this.largest) / ratios.map(thousandths).reduce(gcd);
  }

  /** A length in source pixels, at another ratio. */
  at(ratio: number, length: number): number {
    return length * thousandths(ratio) / thousandths(this.largest);
  }

  /** A size in source pixels, at another ratio and rounded up. */
  sizeAt(ratio: number, { width, height }: Size): Size {
    return { width: Math.ceil(this.at(ratio, width)), height: Math.ceil(this.at(ratio, height)) };
  }

  /** A length in 1x pixels, in source pixels. */
  from1x(length: number): number {
    return from1x(this.largest, length);
  }

  /** Rounds up to a multiple of the unit. */
  aligned(length: number): number {
    return Math.ceil(length / this.unit) * this.unit;
  }
}

/**
 * The grid that cropping keeps to. A format that records the crop's offset needs it whole at every ratio, or frames
 * would shift against each other. glue's formats crop to the pixel.
 */
export function cropUnit({ atlas, multiatlas, cocos2d, ratios }: Settings): number {
  return atlas || multiatlas || cocos2d ? new RatioScale(ratios).unit : 1;
}
