// Marks tie places in the JSX to lines of the Handlebars, and to the notes of a plain conversion.
// They are control characters in the draft, where any that the user wrote are escaped.
import type { ASTv1 as G } from '@glimmer/syntax';

export const NOTES = {
  'empty-array': 'An empty array is true in JavaScript, and was false in Ember.',
  shown: 'A boolean no longer shows, and an array shows without commas.',
  list: 'Only an array has `.map()`. Ember also went through a Set, and took `false` for an empty list.',
  entries: '`Object.entries` does not read a Map.',
  'row-key': 'A row no longer follows its item by identity. Check that this key suits it.',
  attribute: 'React writes a boolean in this attribute in another way than Ember did.',
  event: "React's handler of this name does not hear quite the same events.",
  'dotted-key': 'A dot in this key is no longer read as a path.',
  object: 'This object is now made anew whenever one of its fields changes.',
};

export type NoteKind = keyof typeof NOTES;

export interface Mark {
  node: G.Node;
  note?: NoteKind | undefined;
}

export interface PlacedMark extends Mark {
  offset: number;
}

export class Marks {
  private readonly all: Mark[] = [];

  add(node: G.Node, note?: NoteKind): string {
    return `\x01${this.all.push({ node, note }) - 1}\x02`;
  }

  /** The draft without its marks, and where each stood. */
  take(draft: string): { text: string; marks: PlacedMark[] } {
    const marks: PlacedMark[] = [];
    let removed = 0;
    // eslint-disable-next-line no-control-regex
    const text = draft.replace(/\x01(\d+)\x02/g, (mark, index: string, at: number) => {
      marks.push({ ...this.all[Number(index)]!, offset: at - removed });
      removed += mark.length;
      return '';
    });
    return { text, marks };
  }
}
