export type Edit = [start: number, end: number, text: string];

/** The text between `start` and `end`, with each edit made. */
export function edited(source: string, edits: Edit[], start = 0, end = source.length): string {
  let [text, position] = ['', start];
  for (const [from, to, replacement] of edits.toSorted((a, b) => a[0] - b[0])) {
    text += source.slice(position, from) + replacement;
    position = Math.max(position, to);
  }
  return text + source.slice(position, end);
}
