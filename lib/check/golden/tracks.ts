import { formatSum, mixWord, sumOfText } from "../../base/murmur.ts";
import { frameMarker } from "../../output/frame_marks.ts";
import type { Moment, Scene } from "../../scene/scene.ts";

/** The track of what is no actor's: the camera, moving paths' events, and fixed labels. */
export const SCENE_TRACK = "scene";

/** Text as JSON, cut to some length. What is cut ends in a sum of the whole, so that it still tells texts apart. */
export function shortened(text: string, most: number): string {
  const json = JSON.stringify(text);
  return json.length <= most ? json : `${json.slice(0, most - 10).toWellFormed()}…${formatSum(sumOfText(text))}"`;
}

/** What `motion.txt` calls an actor's track. */
export const trackName = (id: string): string => `actor ${shortened(id, 160)}`;

/** Sums the marks of frame after frame, into a hash of each whole track. */
export class Tracks {
  readonly #sums: Int32Array;

  constructor(readonly scene: Scene) {
    this.#sums = new Int32Array(scene.actors.length + 1);
  }

  /** A scene's tracks, with nothing drawn. */
  static of(scene: Scene): Map<string, string> {
    const [tracks, mark] = [new Tracks(scene), frameMarker(scene)];
    for (let frame = 0, moment: Moment | undefined; frame < scene.frameCount; frame++) {
      tracks.add(mark(frame, moment = scene.momentAt(scene.timeOf(frame), moment)));
    }
    return tracks.hashes();
  }

  add(marks: Int32Array): void {
    for (let i = 0; i < marks.length; i++) this.#sums[i] = mixWord(this.#sums[i], marks[i]);
  }

  /** By name: the actors in order, and then the scene. */
  hashes(): Map<string, string> {
    const names = [...this.scene.actors.map(({ id }) => trackName(id)), SCENE_TRACK];
    return new Map(names.map((name, i) => [name, formatSum(this.#sums[i])]));
  }
}
