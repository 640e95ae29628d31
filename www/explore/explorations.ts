/** The menu of explorations. Lessons name them by id. */

import type { Store } from "../page/store";
import type { Activity } from "../state/activity";
import { isDrawn, MOST_DRAWN_UNITS, type Model } from "../state/model";
import { Breaking } from "./breaks";
import { Counting } from "./counting";
import { GraphToShop } from "./graph-to-shop";
import { Minimal } from "./minimal";
import { Recognizing } from "./recognition";
import { Scaling } from "./scaling";
import { SettingUp } from "./setups";

export interface Exploration {
  id: string;
  label: string;
  suits(model: Model): boolean;
  activity: new (store: Store, model: Model) => Activity;
}

const hasWork = ({ summary }: Model): boolean => summary.vertices > 0;
const isShop = (model: Model): boolean => hasWork(model) && model.shop !== null;
const fitsShop = (model: Model): boolean =>
  isDrawn(model) && !model.shop && model.summary.vertices <= MOST_DRAWN_UNITS;

export const EXPLORATIONS: Exploration[] = [
  { id: "to-shop", label: "Graph to shop", suits: fitsShop, activity: GraphToShop },
  { id: "recognition", label: "Is it a job shop?", suits: isDrawn, activity: Recognizing },
  { id: "minimal", label: "Minimal colorings", suits: isDrawn, activity: Minimal },
  { id: "counting", label: "Counting", suits: hasWork, activity: Counting },
  { id: "scaling", label: "Scaling by the gcd", suits: isShop, activity: Scaling },
  { id: "breaks", label: "A planned break", suits: isShop, activity: Breaking },
  { id: "setups", label: "Set-ups", suits: isShop, activity: SettingUp },
];
