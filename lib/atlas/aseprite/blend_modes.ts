// The blend modes of the W3C's "Compositing and Blending", rounded where Aseprite rounds, so that a frame has the
// very pixels that it has there.
import type { Color } from "../../image/color.ts";

/** Lays a pixel that can be seen over another, with an opacity up to 255. */
export type Blender = (under: Color, over: Color, opacity: number) => Color;

/** The red, green and blue that a mode makes of two colours. */
type Mode = (under: Color, over: Color) => Color;

/** `a × b / 255`, rounded. `a` may be negative. */
export function times(a: number, b: number): number {
  const product = a * b + 128;
  return (product >> 8) + product >> 8;
}

/** `a / b` in 255ths, up to 255. */
const share = (a: number, b: number) => a === 0 ? 0 : a >= b ? 255 : (a * 255 + (b >> 1)) / b | 0;
const screen = (a: number, b: number) => a + b - times(a, b);
const hardLight = (under: number, over: number) => over < 128 ? times(under, 2 * over) : screen(under, 2 * over - 255);

function softLight(under: number, over: number): number {
  const [b, s] = [under / 255, over / 255];
  const lighter = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
  return Math.round(255 * (b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : lighter - b)));
}

function byChannel(mix: (under: number, over: number) => number): Mode {
  return (a, b) =>
    mix(a & 255, b & 255) | mix(a >> 8 & 255, b >> 8 & 255) << 8 | mix(a >> 16 & 255, b >> 16 & 255) << 16;
}

const channelsOf = (color: Color) => [0, 8, 16].map((shift) => (color >> shift & 255) / 255);
const lumaOf = ([red, green, blue]: number[]) => 0.3 * red + 0.59 * green + 0.11 * blue;

/** One colour with the luminosity of another. What then overflows is drawn in towards grey. */
function withLuma(color: Color, source: Color): Color {
  const lift = lumaOf(channelsOf(source)) - lumaOf(channelsOf(color));
  const lifted = channelsOf(color).map((channel) => channel + lift);
  const [luma, least, most] = [lumaOf(lifted), Math.min(...lifted), Math.max(...lifted)];
  const [room, reach] = least < 0 ? [luma, luma - least] : [1 - luma, most - luma];
  const [red, green, blue] = lifted.map((channel) =>
    255 * (least < 0 || most > 1 ? luma + (channel - luma) * room / reach : channel) | 0
  );
  return red | green << 8 | blue << 16;
}

function normal(under: Color, over: Color, opacity: number): Color {
  const top = times(over >>> 24, opacity);
  if (top === 255 || under >>> 24 === 0) return top && over & 0xffffff | top << 24;
  const alpha = screen(top, under >>> 24);
  let result = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const channel = under >> shift & 255;
    result |= channel + (((over >> shift & 255) - channel) * top / alpha | 0) << shift;
  }
  return result;
}

/** The pixel so many 255ths of the way from one to another. */
function between(from: Color, to: Color, part: number): Color {
  let result = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const channel = from >> shift & 255;
    result |= channel + times((to >> shift & 255) - channel, part) << shift;
  }
  return result;
}

/** The less there is under a pixel, the more it is laid as a normal one. */
function blending(mode: Mode): Blender {
  return (under, over, opacity) => {
    const [plain, cover] = [normal(under, over, opacity), under >>> 24];
    if (!cover) return plain;
    const mixed = normal(under, mode(under, over) | over & 255 << 24, opacity);
    return between(between(plain, mixed, cover), mixed, times(cover, times(over >>> 24, opacity)));
  };
}

/** By their numbers in a file. Hue and saturation have none: Aseprite's own results for them depart from the standard. */
export const BLEND_MODES: [name: string, blender?: Blender][] = [
  ["normal", normal],
  ["multiply", blending(byChannel(times))],
  ["screen", blending(byChannel(screen))],
  ["overlay", blending(byChannel((under, over) => hardLight(over, under)))],
  ["darken", blending(byChannel(Math.min))],
  ["lighten", blending(byChannel(Math.max))],
  ["color dodge", blending(byChannel((under, over) => share(under, 255 - over)))],
  ["color burn", blending(byChannel((under, over) => 255 - share(255 - under, over)))],
  ["hard light", blending(byChannel(hardLight))],
  ["soft light", blending(byChannel(softLight))],
  ["difference", blending(byChannel((under, over) => Math.abs(under - over)))],
  ["exclusion", blending(byChannel((under, over) => under + over - 2 * times(under, over)))],
  ["hue"],
  ["saturation"],
  ["color", blending((under, over) => withLuma(over, under))],
  ["luminosity", blending(withLuma)],
  ["addition", blending(byChannel((under, over) => Math.min(under + over, 255)))],
  ["subtract", blending(byChannel((under, over) => Math.max(under - over, 0)))],
  ["divide", blending(byChannel(share))],
];
