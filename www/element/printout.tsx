/** What an element prints: the picture on screen, as a static figure with its sentence. */

import type { JSX } from "preact";
import { sceneFor } from "../figure/scene";
import { composeSheet, panelsOf } from "../figure/sheet";
import { SheetSvg } from "../figure/svg";
import type { Store } from "../page/store";
import { pictureOf, type Scene } from "../state/scene";
import { WATCHED_SOLVERS } from "../state/solvers";
import { clamp } from "../views/drawing";
import type { Settings } from "./settings";

const TIME_LIMIT_MS = 1000;

/** Null if nothing can be drawn. */
export function printoutOf(store: Store, settings: Settings): JSX.Element | null {
  const model = store.model.peek();
  const scene = sceneNow(store, settings);
  const picture =
    scene === store.scene.peek()
      ? store.picture.peek()
      : pictureOf(store.core, model, scene, store.view.peek());
  const subject = { model: scene.model ?? model, scene, picture, places: store.work.peek().places };
  const panels = panelsOf(subject).filter((panel) => settings.panels.includes(panel));
  if (panels.length === 0) return null;
  const withInstance = settings.panels.includes("instance") && !store.guide.peek() && model.analysis;
  return (
    <div class="printout">
      {withInstance && <pre>{store.core.write(model.problem, "notation").text}</pre>}
      <SheetSvg sheet={composeSheet(subject, { panels })} theme="light" />
      {settings.panels.includes("player") && <p>{scene.sentence}</p>}
    </div>
  );
}

/** The printer does not wait for the Worker, so an element that has only now started solves on the spot. */
function sceneNow(store: Store, { watch }: Settings): Scene {
  const [model, scene, solving] = [store.model.peek(), store.scene.peek(), store.solving.peek()];
  const solver = store.method.peek();
  const limit = { timeLimitMs: TIME_LIMIT_MS, caption: store.narrated.peek() };
  if (store.activity.peek() === solving)
    return solving.result.peek() ? scene : sceneFor(store.core, model, limit);
  if (scene.sentence || !Object.hasOwn(WATCHED_SOLVERS, solver)) return scene;
  const { step = 0, first = 0, last = Number.POSITIVE_INFINITY } = watch ?? {};
  return sceneFor(store.core, model, { ...limit, solver, step: clamp(step, first, last) }, { orLast: true });
}
