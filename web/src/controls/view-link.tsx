import type { ComponentChildren, JSX } from "preact";
import { setView, shown, type View } from "../state/view.js";

interface Props {
  to: Partial<View>;
  children: ComponentChildren;
}

/** Changes the view, and is off while the view is so already. */
export function ViewLink({ to, children }: Props): JSX.Element {
  const isThere = Object.entries(to).every(([key, value]) => shown(key as keyof View) === value);
  const go = (): void => {
    setView(to);
  };
  return (
    <button class="link" disabled={isThere} onClick={go}>
      {children}
    </button>
  );
}
