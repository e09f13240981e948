import { Path, type ScenarioJson } from "flipbook";

const x = Path.fromSvg("M0,0 H3").getLength();
export default {
  stage: { width: 32, height: 16 },
  duration: 1000,
  actors: [{ id: "a", text: "Hi", timeline: [{ to: { x }, duration: 1000 }] }],
} satisfies ScenarioJson;
