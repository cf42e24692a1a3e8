// The places where a converted component can do something else than React did.

export const NOTES = {
  shown: 'Its type does not rule out a boolean or an array, which Ember shows as `true` or `1,2`.',
  tested: 'Its type does not rule out an empty array, which is false in Ember, or a 0 before `&&`, which React shows.',
  attribute: 'Its type does not rule out a boolean, for which React leaves the attribute off.',
  remade: 'This template is made in JavaScript, so its elements are made anew whenever that code runs again.',
  swapped: 'React kept the fields that both branches have. Ember makes them anew, without their focus or text.',
  'row-key': 'Ember cannot compute a key, so a row now belongs to its item, and is made again if that is replaced.',
  'children-value': '`children` is used as a value, so it is now the argument `@children`, and not a block.',
  renamed: 'Ember reserves the name of this prop, so the argument has another.',
  ref: 'A `ref` does not reach an Ember component. Callers put a modifier on it, which `...attributes` passes on.',
  memo: 'The comparison of its `memo` is gone, so it follows every argument.',
  impure: 'Ember computes this again only when its arguments change, and not on each render.',
  bubbling: 'This event does not bubble in the DOM, so the handler no longer hears it from the elements inside.',
  option: 'The options are not written here, so they must set `selected` themselves if they change.',
  tag: 'This is taken for the name of an element, since no caller that converts with it passes a component.',
  foreign: "This is taken for one of Ember's components. One that was written for React does not run here.",
  'jsx-callee': 'This component is still JSX, so the app needs this addon. Glint may need `asComponent` around it.',
};

export type NoteKind = keyof typeof NOTES;

export interface Note {
  kind: NoteKind;
  /** Text of the result, by which the line is found once the file is formatted. */
  snippet: string;
  /** The template that it is in, if that may go with a function that nothing calls any more. */
  template?: number;
}

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The lines on which a snippet stands, however it was wrapped and quoted. */
export function linesOf({ kind, snippet }: Note, code: string): number[] {
  const lineAt = (index: number) => code.slice(0, index).split('\n').length;
  const isInPlace = (index: number) =>
    kind !== 'tested' || /\b(if|unless|and|or|not)\b[^{}]*$/.test(code.slice(Math.max(0, index - 200), index));
  const tokens = snippet.match(/[\w@.$-]+|\S/g) ?? [];
  const patterns = tokens.map((token) => (/['"]/.test(token) ? `['"]` : escaped(token)));
  for (let length = patterns.length; length > 0; length--) {
    const pattern = new RegExp(`${patterns.slice(0, length).join('[\\s~]*')}(?![\\w.-](?<=\\w.))`, 'g');
    const lines = [...code.matchAll(pattern)]
      .map(({ index }) => index)
      .filter((index) => isInPlace(index) && !code.endsWith('function ', index))
      .map(lineAt);
    if (lines.length) return lines;
  }
  return [1];
}
