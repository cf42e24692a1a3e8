import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { NOTES, toJsx } from '../../../src/compiler/to-jsx';
import type { Conversion, Handlebars } from '../app/types';
import { problemOf } from './build';

export async function convert({ name, source, isPlain, isTyped }: Handlebars): Promise<Conversion> {
  const style = { parser: 'babel-ts', plugins: [babel, estree], singleQuote: true, printWidth: 72 };
  try {
    const options = { filename: name, plain: isPlain, typeScript: isTyped };
    const { code, notes } = await toJsx(source, options, (draft) => format(draft, style));
    return { code, notes: [...new Set(notes.map(({ line, kind }) => `Line ${line}: ${NOTES[kind]}`))], problems: [] };
  } catch (error) {
    return { notes: [], problems: [problemOf(error, name)] };
  }
}
