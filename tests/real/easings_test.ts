import { gsap } from "gsap";
import { Interpolator } from "../../mod.ts";
import { folder, near } from "../support.ts";
import { browse } from "./browser.ts";

const TIMES = Array.from({ length: 201 }, (_, i) => i / 200);
const ours = (name) => TIMES.map((time) => Interpolator.parse(name).ease(time));

Deno.test({ name: "GSAP's names give GSAP's curves", sanitizeOps: false, sanitizeResources: false }, () => {
  const families =
    "power0 power1 power2 power3 power4 quad cubic quart quint strong sine expo circ back elastic bounce";
  const names = families.split(" ").flatMap((family) => ["", ".in", ".out", ".inOut"].map((side) => family + side));
  const tuned = ["back.in(3)", "back.inOut(0.5)", "elastic(1.5, 0.2)", "elastic.in(2, 0.5)", "elastic.inOut(0.5, 0.3)"];
  for (const name of ["none", ...names, ...tuned]) {
    near(
      ours(name),
      TIMES.map((time) => gsap.parseEase(name)(time)),
      1e-9,
      name,
    );
  }
  gsap.ticker.sleep();
});

Deno.test("CSS's timing functions give Chromium's curves", async () => {
  const names = [
    ...[
      "linear",
      "ease",
      "ease-in",
      "ease-out",
      "ease-in-out",
      "cubic-bezier(0.7, -0.4, 0.3, 1.6)",
      "steps(3, jump-both)",
    ],
    ...[
      "linear(0, 0.25, 1)",
      "linear(0, 0.25 75%, 1)",
      "linear(0, 0.5 25% 75%, 1)",
      "linear(0 20%, 30% 1.2, 0.4, 0.9, 1 90%)",
    ],
    ...[
      "linear(0, 0.3 62.2%, 0.8 40%, 1)",
      "linear(1 -50%, 0.2, 0 150%)",
      "linear(0, 0.5 120%, 1)",
      "linear(0, 1 100%, 0.5)",
    ],
  ];
  using dir = folder({ "index.html": "<p></p>" });
  await using browser = await browse(dir.root);
  const page = await browser.open("index.html");
  for (const easing of names) {
    const theirs = await page.evaluate(([easing, times]) => {
      const animation = document.querySelector("p").animate([], { duration: 1000, easing, fill: "both" });
      animation.pause();
      return times.map((time) => (animation.currentTime = 1000 * time, animation.effect.getComputedTiming().progress));
    }, [easing, TIMES]);
    near(ours(easing), theirs, 1e-5, easing);
  }
});
