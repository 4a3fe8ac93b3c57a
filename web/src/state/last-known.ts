import { computed, type ReadonlySignal } from "@preact/signals";
import { printing } from "./display.js";
import { opened } from "./store.js";

/**
 * The present value, or else the last one, which must then be shown as old. Paper gets nothing
 * old, and another case's value is beside the point.
 */
export function lastKnown<Value>(
  present: ReadonlySignal<Value | undefined>,
): ReadonlySignal<Value | undefined> {
  let last: { opened: number; value: Value } | undefined;
  return computed(() => {
    if (present.value !== undefined) last = { opened: opened.value, value: present.value };
    return (
      present.value ?? (last?.opened === opened.value && !printing.value ? last.value : undefined)
    );
  });
}
