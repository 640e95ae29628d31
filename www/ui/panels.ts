/** The panels that an element can show. Pages name them in the attribute `panels`. */

/** "options" is no panel of its own, but the finer controls in the others. */
export const PANELS = ["toolbar", "instance", "graph", "gantt", "why", "player", "options"] as const;
export type Panel = (typeof PANELS)[number];

export const FIGURE_PANELS: Panel[] = ["graph", "gantt", "player"];
