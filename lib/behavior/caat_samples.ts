type Sample = [type: string, params: (number | boolean)[], label: string];

const eachWay = (family: string, values: number[], label: string): Sample[] =>
  [false, true].flatMap((pingpong) =>
    ["In", "Out", "InOut"].map((side): Sample => [family + side, [...values, pingpong], `pingpong=${pingpong}${label}`])
  );

const linear = (
  pingpong: boolean,
  inverse: boolean,
): Sample => ["Linear", [pingpong, inverse], `pingpong=${pingpong}, inverse=${inverse}`];

/** What CAAT's `enumerateInterpolators` lists. Its demos pick by place and by label, so even the wrong labels are kept. */
export const CAAT_SAMPLES: readonly Sample[] = [
  linear(false, false),
  linear(true, false),
  ["BackOut", [false], "pingpong=true, inverse=false"],
  ["BackOut", [true], "pingpong=true, inverse=true"],
  linear(false, true),
  linear(true, true),
  ...[2, 4, 6].flatMap((exponent) => eachWay("Exponential", [exponent], `, exponent=${exponent}`)),
  ...eachWay("Bounce", [], ""),
  ...eachWay("Elastic", [1.1, 0.4], ", amp=1.1, d=.4"),
  ...eachWay("Elastic", [1, 0.2], ", amp=1.0, d=.2"),
];
