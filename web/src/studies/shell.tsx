// An existing shell: how near its trays are to flooding, and how much more feed it takes.
import type { JSX } from "preact";
import type { DesignSheet } from "#model";
import { CAPTIONS, FloodPlot } from "#plots";
import { Messages } from "../controls/controls.js";
import { MaybeOld } from "../controls/old.js";
import { Plot, type Figure } from "../controls/plot.js";
import { ends } from "../state/answer.js";
import { sheet } from "../state/run-sheet.js";
import { shell, shellScale, shellValue, size, type ShellKey } from "../state/sheet.js";
import { lastRunIsOld } from "../state/stage-run.js";
import { Setting } from "./setting.js";

export function ShellSettings(): JSX.Element {
  const setting = (name: ShellKey, label: string): JSX.Element => (
    <Setting
      name={name}
      label={label}
      scale={shellScale(name)}
      preset={name === "diameter" ? undefined : "none"}
      valid={!Number.isNaN(shellValue(name))}
    />
  );
  const hasShell = shellValue("diameter") !== undefined;
  return (
    <div class="row settings">
      {setting("diameter", "Diameter")}
      {!hasShell && <span class="muted small">Give it to find the largest feed.</span>}
      {hasShell && ends.value.condenser && setting("condenserLimit", "Condenser limit")}
      {hasShell && ends.value.reboiler && setting("reboilerLimit", "Reboiler limit")}
    </div>
  );
}

export function floodFigure(): Figure | undefined {
  const sized = size.value;
  if (sized?.status !== "ok" || !sized.flood?.length) return undefined;
  return {
    name: "approach to flood",
    caption: CAPTIONS.flood,
    draw: ({ width }) => <FloodPlot size={sized} width={width} />,
  };
}

export function RoomWords({ room }: Pick<DesignSheet, "room">): JSX.Element | null {
  return room ? (
    <p class="finding" data-figure="largest-feed">
      <b>{room.brief}</b> {room.detail}
    </p>
  ) : null;
}

export function Room(): JSX.Element | null {
  const figure = floodFigure();
  if (!shell.value) return null;
  return (
    <MaybeOld old={lastRunIsOld.value}>
      <Messages of={size.value?.diagnostics ?? []} />
      <RoomWords room={sheet.value?.room} />
      {figure && <Plot {...figure} />}
    </MaybeOld>
  );
}
