// The converter to .gts and .gjs.
import { type Converted, Conversion } from './convert';
import type { Host } from './host';
import { format, type Formatter, withoutTypes } from './output/format';
import { withImportsTidied, withoutReactTypes, withoutUnused } from './output/tidy';

export { Conversion, type Converted, type Formatter, type Host };
export { linesOf, NOTES } from './notes';

/** The text of a converted file. `specifierOf` corrects an import that names a .jsx or .tsx file. */
export function finish(
  { code, draft }: Converted,
  formatter: Formatter,
  specifierOf: (specifier: string) => string,
): Promise<string> {
  const { file, templates } = draft;
  const typed = withoutUnused(withoutReactTypes(code, draft), draft);
  draft.notes = draft.notes.filter(
    ({ template }) => template === undefined || typed.includes(`__template${template}(`),
  );
  const tidy = withImportsTidied(typed, specifierOf);
  return format(file.keepsTypes ? tidy : withoutTypes(tidy), templates, file.host.trimsTemplates, formatter);
}
