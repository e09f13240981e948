// One sprite in each format that is not JSON. It is 5x6, and its 2x3 of pixels lie 1 from the left and 2 from the top.
import { CLEAR, pattern, picture, png } from "../support.ts";

const ink = pattern(3);
export const SPRITE = picture(5, 6, (x, y) => x >= 1 && x < 3 && y >= 2 && y < 5 ? ink(x - 1, y - 2) : CLEAR);

/** Those pixels four times, 4 apart: upright, then turned 90°, 180° and 270° clockwise. */
export const SHEET = png(16, 3, (x, y) => {
  const [u, v] = [[x, y], [y, 6 - x], [9 - x, 2 - y], [1 - y, x - 12]][x >> 2];
  return u >= 0 && u < 2 && v >= 0 && v < 3 ? ink(u, v) : [9, 9, 9, 255];
});

export const plist = (frames, metadata = "<key>textureFileName</key><string>feuille é.png</string>") =>
  `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0"><dict><key>frames</key><dict>
${
    Object.entries(frames).map(([name, keys]) =>
      `<key>${name}</key>\n<dict>${Object.entries(keys).map(entry).join("")}</dict>`
    ).join("\n")
  }
</dict><key>metadata</key><dict>${metadata}</dict></dict></plist>
`;

function entry([key, value]) {
  const tag = typeof value === "number" ? "real" : "string";
  if (Array.isArray(value)) return `<key>${key}</key><array><string>${value[0]}</string></array>`;
  return `<key>${key}</key>${typeof value === "boolean" ? `<${value}/>` : `<${tag}>${value}</${tag}>`}`;
}

const trim = 'frameX="-1" frameY="-2" frameWidth="5" frameHeight="6"';
const format2 = { offset: "{-0.5,-0.5}", sourceSize: "{5,6}" };
const format3 = { spriteOffset: "{-0.5, -0.5}", spriteSize: "{2, 3}", spriteSourceSize: "{5, 6}" };

/** By file name. Each has the frames `é` and `turned`, and some have more; all are the same sprite. */
export const SAMPLES = {
  "sparrow.xml": `<?xml version="1.0" encoding="UTF-16"?>
<!-- Written by hand -->
<TextureAtlas imagePath="feuille é.png">
\t<SubTexture name="é" x="0" y="0" width="2.0" height="3" ${trim}/>
\t<SubTexture name="turned" x="4" y="0" width="3" height="2" rotated="true" ${trim}/>
</TextureAtlas>
`,
  "old.atlas": `
feuille é.png
size: 16,3
format: RGBA8888
filter: Nearest,Nearest
repeat: none
é
  rotate: false
  xy: 0, 0
  size: 2, 3
  split: 0, 0, 1, 1
  orig: 5, 6
  offset: 1, 1
  index: -1
turned
  rotate: true
  xy: 12, 0
  size: 2, 3
  orig: 5, 6
  offset: 1, 1
  index: -1
`,
  "new.atlas.txt": `feuille é.png
size:16,3
é
bounds:0,0,2,3
offsets:1,1,5,6
turned
bounds:12,0,2,3
offsets:1,1,5,6
rotate:90

feuille é.png
size:16,3
half
bounds:8,0,2,3
offsets:1,1,5,6
rotate:180
three quarters
bounds:4,0,2,3
offsets:1,1,5,6
rotate:270
`,
  "format2.plist": plist({
    "é": { frame: "{{0,0},{2,3}}", rotated: false, ...format2 },
    "turned": { frame: "{{4,0},{2,3}}", rotated: true, ...format2 },
    "rounded": { frame: "{{0,0},{2,3}}", ...format2, offset: "{-1,0}", sourceColorRect: "{{1,2},{2,3}}" },
    "format 0": { x: 0, y: 0, width: 2, height: 3, offsetX: -0.5, offsetY: -0.5, originalWidth: 5, originalHeight: -6 },
  }),
  "format3.plist": plist({
    "first": { textureRect: "{{0, 0}, {2, 3}}", textureRotated: false, aliases: ["é"], ...format3 },
    "turned": { textureRect: "{{4, 0}, {2, 3}}", textureRotated: true, ...format3 },
  }),
};
