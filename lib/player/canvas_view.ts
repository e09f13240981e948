/// <reference lib="dom" />
/**
 * Shows a clip on a 2D canvas.
 *
 * @module
 */
import { multiply } from "../geometry/matrix.ts";
import { WHITE } from "../scene/draw.ts";
import { Art, type ViewOptions } from "./art.ts";
import type { ImageLocation } from "./load_page.ts";
import type { Player } from "./player.ts";
import { Tints } from "./tints.ts";

export type { ImageLocation, ViewOptions };

/** Without a GPU, Chromium places an upright picture only to 1/16 pixel. Any skew makes it take its exact way. */
const UNSEEN_SKEW = 1e-6;

/** A player's pictures, for a 2D canvas. */
export interface CanvasView {
  /** Draws the player's present moment over what is there, under the context's transform, alpha and clip. */
  draw(context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D): void;
  /** Lets go of the images. From then on it draws nothing. */
  destroy(): void;
}

/** Loads a clip's images, and gives what draws its player. */
export async function canvasView(
  player: Player,
  baseUrl: ImageLocation,
  options: ViewOptions = {},
): Promise<CanvasView> {
  let art: Art | undefined = await Art.take(player, baseUrl);
  return {
    draw(context) {
      if (!art) return;
      const [quads, tints] = [art.quadsOf(player, options), art.keep(Tints, () => new Tints(art!))];
      const [outer, opacity] = [context.getTransform(), context.globalAlpha];
      context.save();
      context.imageSmoothingQuality = "low";
      for (const quad of quads) {
        const { sheet, frame, x, y, width, height } = quad;
        const { a, b, c, d, e, f } = multiply(outer, quad.matrix);
        const isBetweenPixels = sheet.smooth && !b && (x % 1 || y % 1) && [a, d, e, f].every(Number.isInteger);
        context.setTransform(a, isBetweenPixels ? UNSEEN_SKEW : b, c, d, e, f);
        context.globalAlpha = opacity * quad.alpha;
        context.imageSmoothingEnabled = sheet.smooth;
        if (quad.tint === WHITE) context.drawImage(art.pictureOf(sheet), x, y, width, height, 0, 0, width, height);
        else context.drawImage(tints.copyFor(quad), x - frame.x, y - frame.y, width, height, 0, 0, width, height);
      }
      context.restore();
    },
    destroy() {
      art?.release();
      art = undefined;
    },
  };
}
