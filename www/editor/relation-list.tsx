/** The relations of a shop, and the form that adds one. */

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Shop } from "../core/types";
import { useStore } from "../ui/context";
import { IconButton } from "../ui/controls";
import { tryEdit } from "./apply";
import { cellPointing } from "./cell-pointing";
import { usePage } from "./pager";
import { useRefocus } from "./refocus";
import { Relating } from "./relating";
import { RelationForm } from "./relation-form";
import { removeRelation, unitNames } from "./shop-edits";

export function RelationList({ shop }: { shop: Shop }): JSX.Element | null {
  const store = useStore();
  const root = useRef<HTMLDivElement>(null);
  const refocus = useRefocus(root);
  const { shown, pager } = usePage(shop.relations ?? [], "relations");
  const [editable, activity] = [store.editable.value, store.activity.value];
  if (!editable && shown.length === 0) return null;
  const remove = (index: number): void => {
    tryEdit(store, removeRelation(shop, index + 1));
    refocus(`[data-index="${index}"] button`, "li:last-child button", "button.add", "select");
  };
  const begin = (): void => {
    store.player.pause();
    store.show(new Relating(store));
    refocus(".adding select");
  };
  const end = (): void => {
    store.show(null);
    refocus("button.add");
  };
  return (
    <div class="listing" ref={root}>
      <h3>Relations</h3>
      {pager}
      <ul>
        {shown.map(([relation, index]) => {
          const units = unitNames(shop, relation);
          return (
            <li
              key={index}
              data-index={index}
              tabIndex={editable ? undefined : 0}
              {...cellPointing(store, { kind: "relation", relation: index + 1 })}
            >
              <span class="kind">{relation.kind}</span> <span class="ends">{units}</span>
              {editable && (
                <IconButton
                  icon="close"
                  label={`Remove ${relation.kind} ${units}`}
                  onClick={() => remove(index)}
                />
              )}
            </li>
          );
        })}
      </ul>
      {editable &&
        (activity instanceof Relating ? (
          <RelationForm relating={activity} onDone={end} />
        ) : (
          <button type="button" class="add" onClick={begin}>
            Add relation
          </button>
        ))}
    </div>
  );
}
