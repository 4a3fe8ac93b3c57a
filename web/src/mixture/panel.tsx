// The Mixture panel: what each pair rests on, and the place for the user's own data.
import type { JSX } from "preact";
import { formatReflux } from "#model";
import { Dialog } from "../controls/dialog.js";
import { freshAnswer, isPapersColumn } from "../state/answer.js";
import { answerInBrief } from "../state/brief.js";
import { openPanel, panel, type Panel } from "../state/mixture-panel.js";
import { realColumn, showsReal } from "../state/real-answer.js";
import { minimum } from "../state/reflux.js";
import { OwnCompound } from "./compound.js";
import { CurveToCuts } from "./cuts.js";
import { Pairs } from "./pairs.js";

const TABS: Record<Panel["tab"], [label: string, Content: () => JSX.Element]> = {
  pairs: ["Pairs", Pairs],
  compounds: ["Compounds", OwnCompound],
  cuts: ["Boiling curve", CurveToCuts],
};

/** The panel covers the answer, which the user is here to move. */
function answerBehind(): string {
  if (!isPapersColumn.value) return answerInBrief.value ?? "";
  const name = showsReal.value ? "Real Rmin" : "Rmin";
  if (realColumn.state.value === "running") return `${name} …`;
  const stands = showsReal.value || freshAnswer.value;
  return stands && minimum.value !== undefined ? `${name} ${formatReflux(minimum.value)}` : "";
}

export function MixturePanel(): JSX.Element | null {
  if (!panel.value) return null;
  const { tab } = panel.value;
  const [, Content] = TABS[tab];
  return (
    <Dialog title="Mixture" onClose={() => (panel.value = undefined)}>
      {() => (
        <div class="mixture">
          <div class="row parts">
            {Object.entries(TABS).map(([key, [label]]) => (
              <button
                aria-pressed={key === tab}
                onClick={() => {
                  openPanel({ tab: key as Panel["tab"] });
                }}
              >
                {label}
              </button>
            ))}
            <b class="grow brief">{answerBehind()}</b>
          </div>
          <Content />
        </div>
      )}
    </Dialog>
  );
}
