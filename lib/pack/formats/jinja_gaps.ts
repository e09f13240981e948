// Everyday Jinja2 that MiniJinja reads another way.

const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
/** A name with its attributes and subscripts, such as `image.ratios[r].x`. */
const CHAIN = String.raw`[A-Za-z_]\w*(?:\.\w+|\[[^\[\]]*\])*(?![\w.(\[])`;
const GAP = new RegExp(
  String.raw`(${STRING})(?:\s*%(?!\})\s*(?:\(([^()]*)\)|(-?${CHAIN})))?|-(?=\w+[.\[])(${CHAIN})`,
  "g",
);

/** Rewrites `-image.x`, which MiniJinja takes as `(-image).x`, and `'%d' % value`, which it does not have. Lines keep their numbers. */
export function bridgeGaps(template: string): string {
  const rewrite = (code: string): string =>
    code.replace(GAP, (whole, text?: string, tuple?: string, value?: string, negated?: string) => {
      if (negated) return `-(${negated})`;
      return (tuple ?? value) === undefined ? whole : `(${text}|format(${rewrite(tuple ?? value!)}))`;
    });
  return template.replace(
    /\{%-?\s*raw\b[^]*?endraw\s*-?%\}|\{\{[^]*?\}\}|\{%[^]*?%\}/g,
    (tag) => /^\{%-?\s*raw\b/.test(tag) ? tag : rewrite(tag),
  );
}

/** Jinja2's `round`: a half goes to the even neighbour, as in Python, unless a method is named. */
export function round(value: number, precision = 0, method = "common"): number {
  const scale = Number(`1e${precision}`);
  const scaled = value * scale;
  const nearest = Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  return (method === "ceil" ? Math.ceil(scaled) : method === "floor" ? Math.floor(scaled) : nearest) / scale + 0;
}
