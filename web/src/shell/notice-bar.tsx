import type { JSX } from "preact";
import { notice } from "../state/notice.js";
import { draft } from "../state/store.js";

export function NoticeBar(): JSX.Element | null {
  if (!notice.value || (notice.value.about ?? draft.value) !== draft.value) return null;
  const { problem, lines, action } = notice.value;
  const close = (): void => {
    notice.value = undefined;
  };
  return (
    <div class={`notice row spread ${problem ? "error" : "warning"}`} role="alert">
      <div class="grow">
        {lines.map((line) => (
          <p>{line}</p>
        ))}
      </div>
      {action && (
        <button
          onClick={() => {
            close();
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <button onClick={close}>Dismiss</button>
    </div>
  );
}
