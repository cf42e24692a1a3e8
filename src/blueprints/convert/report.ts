// What a person must know about a plain template: where it can differ, and what it still needs.
import { PACKAGE, words } from '../../compiler/shared/names';
import type { PlainResult } from '../../compiler/shared/options';
import { NOTES } from '../../compiler/plain/notes';
import { locatePlaces } from '../../compiler/plain/print';
import type { Polished } from './polish';

const ECOSYSTEM = {
  'ember-truth-helpers': words('and or not is-empty eq not-eq lt lte gt gte'),
  'ember-math-helpers': words('add sub mult div mod'),
  'ember-style-modifier': words('style'),
  '@nullvoxpopuli/ember-composable-helpers': words('optional'),
};

/** The package that provides each `helpers/name` or `modifiers/name` in this app, other than this addon. */
type Providers = ReadonlyMap<string, string>;

function sourceOf(name: string, providers: Providers): string | undefined {
  if (name.startsWith('jsx-')) return `${PACKAGE}, since Ember has nothing like it`;
  const provider = providers.get(`helpers/${name}`) ?? providers.get(`modifiers/${name}`);
  const [usual] = Object.entries(ECOSYSTEM).find(([, names]) => names.has(name)) ?? [];
  if (!provider) return usual && `${usual}, which is not installed (${PACKAGE} stands in for it)`;
  return usual && !usual.endsWith(provider) ? `${provider} (check that it agrees with ${usual})` : provider;
}

function needs(helpers: string[], providers: Providers): string[] {
  const bySource = new Map<string, string[]>();
  for (const name of helpers) {
    const source = sourceOf(name, providers) ?? 'the app';
    bySource.set(source, [...(bySource.get(source) ?? []), `\`${name}\``]);
  }
  return [...bySource].map(([source, names]) => `It needs ${names.join(', ')} from ${source}.`);
}

/** Each kind of difference, and under it the lines where it applies. */
function differences(target: string, code: string, { notes }: PlainResult): string[] {
  const places = locatePlaces(code);
  return Object.entries(NOTES).flatMap(([kind, message]) => {
    const found = notes.filter((note) => note.kind === kind).map(({ place }) => places[place]!);
    const lines = found.sort((a, b) => a.line - b.line).map(({ line, name }) => `  ${target}:${line}  ${name}`);
    return lines.length ? [message, ...new Set(lines)] : [];
  });
}

export function report(
  target: string,
  { code, disabledRules }: Polished,
  plain: PlainResult,
  providers: Providers,
): string[] {
  const lint = `The markup breaks ${disabledRules.join(', ')}. Mend it, then delete the comment on line 1.`;
  const needed = plain.helpers.length ? needs(plain.helpers, providers) : ["It needs no helper but Ember's own."];
  return [...(disabledRules.length ? [lint] : []), ...differences(target, code, plain), ...needed];
}
