/** What an element shows: its panels, and above them what the author or the reader should know. */

import type { ComponentChildren, JSX } from "preact";
import { App, Shell } from "../page/app";
import { IconButton } from "../ui/controls";
import type { Keeper } from "./keeper";
import type { Session } from "./session";
import type { Settings } from "./settings";

interface Props {
  /** Null until the element has started. */
  session: Session | null;
  settings: Settings;
  fault: Error | null;
  printout: ComponentChildren;
}

export function Face({ session, settings, fault, printout }: Props): JSX.Element {
  const { app, panels, theme, learning } = settings;
  const lines = [
    ...(fault?.message.split("\n") ?? []),
    ...settings.complaints,
    ...(session?.complaints.value ?? []),
  ];
  const complaints = lines.length > 0 && (
    <div class="notice error" role="alert">
      <div>
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </div>
    </div>
  );
  const isShown = session && !session.preparing.value;
  const looks = {
    embedded: !panels.includes("toolbar"),
    plain: !panels.includes("options"),
    assigned: learning !== null,
    waiting: !isShown && !fault,
    printing: Boolean(printout),
  };
  const shell = { theme, looks: Object.entries(looks).flatMap(([look, holds]) => (holds ? look : [])) };
  if (!isShown) return <Shell {...shell}>{complaints}</Shell>;
  const keeper = session.keeper.value;
  return (
    <App store={session.store} panels={panels} {...shell} after={printout}>
      {complaints}
      {keeper && <OwnWork keeper={keeper} offerReset={!app || looks.embedded} />}
    </App>
  );
}

function OwnWork({ keeper, offerReset }: { keeper: Keeper; offerReset: boolean }): JSX.Element | null {
  const dismiss = (): void => {
    keeper.earlier.value = null;
  };
  if (keeper.earlier.value) {
    return (
      <div class="own-work" role="status">
        <p>You edited another version of this instance.</p>
        <button type="button" onClick={() => keeper.bringBack()}>
          Open my version
        </button>
        <IconButton icon="close" label="Dismiss" onClick={dismiss} />
      </div>
    );
  }
  if (!offerReset || !keeper.edited.value) return null;
  return (
    <div class="own-work">
      <p>This is your edited version.</p>
      <button type="button" onClick={() => keeper.reset()}>
        Back to the original
      </button>
    </div>
  );
}
