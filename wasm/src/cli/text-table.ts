/** The first `textColumns` columns are set left, and the numbers right. */
export function table(rows: string[][], textColumns = Infinity): string {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, cell.length)));
  const line = (row: string[]): string =>
    row
      .map((cell, n) =>
        n < textColumns ? cell.padEnd(widths[n] ?? 0) : cell.padStart(widths[n] ?? 0),
      )
      .join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

export const paragraphs = (...parts: (string | null | undefined)[]): string =>
  parts.filter(Boolean).join("\n\n");
