import { createContext, type ComponentChildren, type JSX } from "preact";

/** Whether what is drawn here is for inputs that have changed since. It may not be saved. */
export const IsOld = createContext(false);

interface Props {
  old: boolean;
  class?: string;
  children: ComponentChildren;
}

/** Marks what it holds while that is old. */
export function MaybeOld({ old, class: look = "", children }: Props): JSX.Element {
  return (
    <div class={old ? `${look} stale` : look}>
      {old && <span class="hidden">Old figures, for earlier inputs:</span>}
      <IsOld.Provider value={old}>{children}</IsOld.Provider>
    </div>
  );
}
