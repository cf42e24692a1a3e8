import type * as t from '@babel/types';

const NEWLINE_ENTITY = /&#(0*10|x0*a);/gi;

/** JSX trims the lines as they are written, so that an entity such as `&#32;` survives. */
export function textOf({ value }: t.JSXText, raw: string): string {
  if (!raw.includes('\n')) return value;
  if (!/[^ \t\n]/.test(raw)) return '';
  const decoded = value.split('\n');
  let next = 0;
  return raw
    .split('\n')
    .map((line, index, { length }) => {
      const text = decoded.slice(next, (next += 1 + (line.match(NEWLINE_ENTITY)?.length ?? 0))).join('\n');
      let [start, end] = [0, line.length];
      if (index > 0) while (start < end && ' \t'.includes(line[start]!)) start++;
      if (index < length - 1) while (start < end && ' \t'.includes(line[end - 1]!)) end--;
      return text.slice(start, text.length - (line.length - end));
    })
    .filter(Boolean)
    .join(' ');
}
