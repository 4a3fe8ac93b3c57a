import { createContext, type ComponentChildren, type JSX } from "preact";

/** Whether what is drawn here is for inputs that have changed since. It may not be saved. */
export const IsOld = createContext(false);

interface Props {
  /** "profile" is for a plot in which only that is old. */
  old: boolean | "profile";
  class?: string;
  children: ComponentChildren;
}

/** Marks what it holds while that is old. */
export function MaybeOld({ old, class: look = "", children }: Props): JSX.Element {
  const mark = old === "profile" ? "old-profile" : old ? "stale" : "";
  return (
    <div class={`${look} ${mark}`}>
      {old === true && <span class="hidden">Old figures, for earlier inputs:</span>}
      <IsOld.Provider value={old !== false}>{children}</IsOld.Provider>
    </div>
  );
}
