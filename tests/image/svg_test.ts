import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeImage } from "../../lib/image/decode_image.ts";
import { svgOmissions } from "../../lib/image/headers/svg_header.ts";
import { readImageHeader } from "../../lib/image/image_header.ts";
import { BLUE, CLEAR, folder, near, picture, pixel, png, RED } from "../support.ts";

const svg = (attributes, body = "") => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
const encoded = (text) => new TextEncoder().encode(text);
const drawn = (text) => decodeImage(encoded(text), "a.svg");

Deno.test("an SVG's size is that of CSS: its own, in any unit, or its viewBox's", () => {
  const cases = {
    'width="20" height="10px"': [20, 10],
    "width='1in' height='36pt'": [96, 48],
    'width="25.4mm" height="1.5em"': [96, 24],
    'viewBox="-5,-5 24 12"': [24, 12],
    'width="100%" height="100%" viewBox="0 0 24 12"': [24, 12],
    'height="30" viewBox="0 0 24 12"': [60, 30],
    'stroke-width="9" title="a > b" width="15.6" height="1e1"': [16, 10],
  };
  for (const [attributes, size] of Object.entries(cases)) {
    const { width, height } = readImageHeader(encoded(svg(attributes)), "f");
    assert.deepEqual([width, height], size, attributes);
  }
});

Deno.test("an SVG is drawn to fit its size, with colours that alpha has not darkened", async () => {
  const body = '<rect width="1" height="1" fill="red"/><rect x="1" width="1" height="1" fill="#c86400" opacity=".4"/>';
  const bitmap = await drawn(svg('width="8" viewBox="0 0 2 1"', body));
  assert.deepEqual([bitmap.width, bitmap.height, pixel(bitmap, 3, 3)], [8, 4, RED]);
  near(pixel(bitmap, 4, 0), [200, 100, 0, 102], 1);
});

Deno.test("an SVG reads the same as Illustrator, Windows or a web page has it", async () => {
  const body = '<title>é</title>\r\n<rect width="2" height="2" fill="blue"/>';
  const plain = svg('width="2" height="2"', body);
  const prolog = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n<!-- <svg width="9"> -->\r\n`;
  const files = [
    encoded(`\uFEFF${prolog("utf-8")}${plain}`),
    Buffer.from(`\uFEFF${prolog("utf-16")}${plain}`, "utf16le"),
    Buffer.from(prolog("iso-8859-1") + plain, "latin1"),
    encoded(`\n\n${prolog("utf-8")}${plain}`),
    encoded(`<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>${plain.replace(/http[^"]*/, "&ns;")}`),
    encoded(`<svg width="2" height="2">${body}</svg>`),
  ];
  for (const file of files) assert.deepEqual(await decodeImage(file, "f"), picture(2, 2, BLUE));
});

Deno.test("an SVG reads no other file and no font, and what that leaves out is told", async () => {
  using dir = folder({ "red.png": png(9, 9, RED), "red.svg": svg("", '<rect id="r" width="9" height="9"/>') });
  const cases = [
    [`<image width="9" height="9" href="${dir.path("red.png")}"/>`, /other files/],
    [`<use href="${dir.path("red.svg")}#r"/>`, /other files/],
    ['<text y="9"><tspan>W</tspan></text>', /text is not drawn/],
  ];
  for (const [body, reason] of cases) {
    const text = svg('width="9" height="9"', body);
    assert.deepEqual(await drawn(text), picture(9, 9, CLEAR));
    assert.match(svgOmissions(encoded(text)).join(), reason);
  }
  const embedded = `<image id="i" width="9" height="9" href="data:image/png;base64,${png(9, 9, RED).toBase64()}"/>`;
  const whole = svg('width="9" height="9"', `${embedded}<use href="#i"/><text/><!-- <text>old</text> -->`);
  assert.deepEqual([await drawn(whole), svgOmissions(encoded(whole))], [picture(9, 9, RED), []]);
});

Deno.test("a malformed or enormous SVG is refused, and the next is drawn", async () => {
  await assert.rejects(drawn(svg('width="2"\nheight="2"', "\n<g>")), /a\.svg: .* SVG cannot be drawn: .* on line 3/);
  await assert.rejects(drawn(svg('width="1e5" height="1e5"')), /100000x100000 .* 100 megapixels/);
  for (let i = 0; i < 3; i++) {
    await assert.rejects(
      drawn(svg('width="2" height="2"', "<g>".repeat(50_000) + "</g>".repeat(50_000))),
      /cannot be drawn/,
    );
  }
  assert.deepEqual(await drawn(svg('width="1" height="1"', '<path d="M0 0h1v1H0" fill="red"/>')), picture(1, 1, RED));
});
