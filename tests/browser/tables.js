// Handles on a table editor, found by the `data-import` hook of its file input.

export function editorOf(page, hook) {
  const frame = page.locator(`.table-editor:has([data-import="${hook}"])`);
  return {
    frame,
    /** Rows and columns count from 1. */
    cell: (row, column) => frame.locator(`[data-cell="${row - 1} ${column - 1}"]`),
    button: (name) => frame.getByRole("button", { name, exact: true }),
    rows: frame.locator("tbody tr"),
    upload: (content) =>
      frame.locator("[data-import]").setInputFiles({ name: "table.csv", mimeType: "text/csv", buffer: Buffer.from(content) }),
  };
}

export const BUILDING_HEADER = "from,to,length_m,static_kpa,te,se,cv_l_s,reels";

/** A chain of sections of 1 cm with one tap at its end. */
export function chain(count) {
  const rows = Array.from({ length: count }, (_, index) => `n${index},n${index + 1},0.01,0,${index === count - 1 ? 4 : 0},0,0,0`);
  return [BUILDING_HEADER, ...rows].join("\n");
}
