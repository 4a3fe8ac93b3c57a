/** Some browsers forbid storage, and any may be full. What was to be kept then lasts for this visit. */
export function withStorage<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
