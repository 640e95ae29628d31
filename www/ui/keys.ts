/** The player's keys. They are heard only while the element has the focus. */

import type { Player } from "../state/player";

const ACTIONS: Record<string, (player: Player) => unknown> = {
  ArrowLeft: (player) => player.back(),
  ArrowRight: (player) => player.next(),
  Home: (player) => player.first(),
  End: (player) => player.last(),
  " ": (player) => player.toggle(),
};

export function handleKey(player: Player, event: KeyboardEvent): void {
  // A slide deck or a book around the element must not act on what is typed in it.
  event.stopPropagation();
  const target = event.target as Element;
  const action = ACTIONS[event.key];
  if (!action || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
    return;
  if (
    target.closest("input, select, textarea, dialog") ||
    (event.key === " " && target.closest("button, summary"))
  )
    return;
  event.preventDefault();
  action(player);
}
