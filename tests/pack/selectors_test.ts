import assert from "node:assert/strict";
import { picture, RED } from "../support.ts";
import { packed } from "./helpers.ts";

const IMAGES = { "1up.png": picture(4, 4, RED) };

Deno.test("a namespace or a separator is selector text, and a class that begins with a digit is escaped", async () => {
  const cases = [
    [{ namespace: "ico.ico" }, ".ico.ico-1up", '<span class="ico ico-1up">'],
    [{ namespace: "menu > .ico" }, ".menu > .ico-1up", '<div class="menu"><span class="ico-1up">'],
    [{ separator: "." }, ".sprite.\\31 up", '<span class="sprite 1up">'],
    [{ namespace: "3d" }, ".\\33 d-1up", '<span class="3d-1up">'],
    [{ namespace: "sm\\:ico" }, ".sm\\:ico-1up", '<span class="sm:ico-1up">'],
    [{ namespace: 'a[b="};"]:not(.c) .d' }, '.a[b="};"]:not(.c) .d-1up', '<span class="d-1up">'],
    [{ namespace: "#{$prefix}" }, ".#{$prefix}-1up", "<span"],
  ];
  for (const [options, selector, element] of cases) {
    const { text } = await packed(IMAGES, { spriteNamespace: "", html: true, ...options });
    assert(text("icons.css").includes(`\n${selector} {\n`), selector);
    assert(text("icons.html").includes(element), element);
  }
});

Deno.test("what would break the rule is refused, if there is a stylesheet", async () => {
  for (const text of ["a{", "}", "a;", "a/*", "a//", "</style>", 'a"', "a(", "a[b", "a\\", "a\nb"]) {
    for (const key of ["namespace", "spriteNamespace", "separator"]) {
      await assert.rejects(packed(IMAGES, { [key]: text }), /is selector text, and the .* would break the rule/, text);
    }
    await packed(IMAGES, { namespace: text, atlas: true });
  }
});
