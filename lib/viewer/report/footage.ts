import { goldenFrameOf, SOURCE } from "../../check/golden/frame_verdicts.ts";
import type { ReportData, Review } from "../../check/report/report_data.ts";
import type { Size } from "../../geometry/rectangle.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { Reel, unpack } from "../reel.ts";
import { Trail } from "../trail.ts";

const MOST_TRAILS = 12;

/** A review, unpacked: the expected and the actual picture of any frame. */
export class Footage {
  readonly size: Size;
  /** Of the actors that moved: as they were, and as they are. */
  readonly trails: Trail[];

  private constructor(
    readonly review: Review,
    readonly now: Reel,
    readonly before: Reel | undefined,
    readonly kept: ReadonlyMap<number, Bitmap>,
  ) {
    const all = [now.scene, before?.scene ?? now.scene, ...kept.values()];
    this.size = {
      width: Math.max(...all.map(({ width }) => width)),
      height: Math.max(...all.map(({ height }) => height)),
    };
    const trailsOf = ({ scene }: Reel, kind: string) =>
      review.moved.slice(0, MOST_TRAILS).map((id) => new Trail(scene, scene.actorsById.get(id)!, kind));
    this.trails = before ? [...trailsOf(before, "old"), ...trailsOf(now, "new")] : [];
  }

  static async of(review: Review, bitmaps: ReportData["bitmaps"]): Promise<Footage> {
    const kept = Object.entries(review.kept).map(async ([frame, key]) =>
      [Number(frame), await unpack(bitmaps[key])] as const
    );
    const [now, before] = [await Reel.of(review.now, bitmaps), review.before && await Reel.of(review.before, bitmaps)];
    return new Footage(review, now, before, new Map(await Promise.all(kept)));
  }

  /** A frame's two pictures, which are good until the next call. The expected one is there only if it is known to be the golden's. */
  picturesOf(frame: number): { expected?: Bitmap; actual?: Bitmap } {
    const [{ sources, goldenFps }, actual] = [this.review, this.now.draw(frame)];
    if (sources[frame] === SOURCE.same) return { expected: actual, actual };
    if (sources[frame] !== SOURCE.redrawn) return { expected: this.kept.get(frame), actual };
    return { expected: this.before!.draw(goldenFrameOf(frame, this.now.scene.fps, goldenFps)), actual };
  }
}
