// How far the answer can be trusted: what its equilibrium rests on, and whether a link's has moved.
import type { JSX } from "preact";
import { NO_LINKED_ANSWER } from "#model";
import { Messages } from "../controls/controls.js";
import { linkChanges, linkLacksAnswer } from "../state/linked.js";
import { openPanel } from "../state/mixture-panel.js";
import { trust } from "../state/mixture.js";
import { showsReal } from "../state/real-answer.js";

export function Trust(): JSX.Element {
  const open = (): void => {
    openPanel();
  };
  return (
    <>
      {trust.value && showsReal.value && (
        <p class="trust muted small">
          {trust.value} {linkLacksAnswer.value && `${NO_LINKED_ANSWER} `}
          <button class="link" onClick={open}>
            See the pairs
          </button>
        </p>
      )}
      <Messages of={linkChanges.value} />
    </>
  );
}
