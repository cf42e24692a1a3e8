// What a person must know about a template tag: where it can differ, what it needs, and who else calls it.
import { type Converted, type Host, linesOf, NOTES } from '../../compiler/gts';
import type { Project } from '../../ember-cli/types';
import { mentionsOf } from './importers';

export function remarksOn(target: string, code: string, { draft }: Converted, host: Host): string[] {
  const lines = code.split('\n');
  const differences = Object.entries(NOTES).flatMap(([kind, message]) => {
    const found = draft.notes.filter((note) => note.kind === kind).flatMap((note) => linesOf(note, code));
    const places = [...new Set(found)].sort((a, b) => a - b);
    return places.length ? [message, ...places.map((line) => `  ${target}:${line}  ${lines[line - 1]!.trim()}`)] : [];
  });
  const needs = [
    ...(code.includes('ember-modifier') ? ['ember-modifier'] : []),
    ...(code.includes('@glint/template') ? ['@glint/template'] : []),
    ...(host.hasPackage('@embroider/vite') ? [] : ['ember-template-imports']),
  ].filter((name) => !host.hasPackage(name));
  return [...differences, ...needs.map((name) => `It needs ${name}, which is not installed.`)];
}

/** What a caller that was written for the JSX must now do differently. */
function changesOf({ components }: Converted): string[] {
  return components
    .filter(({ isExported }) => isExported)
    .flatMap(({ name, contract }) => {
      const blocks = [...contract.named].filter((prop) => prop !== 'children' && contract.isBlock(prop));
      return [
        ...(contract.splat ? [`${name} takes its other props as attributes and modifiers.`] : []),
        ...blocks.map((prop) => `${name} takes \`${prop}\` as the block <:${prop}>.`),
        ...(contract.values.has('children') ? [`${name} takes its children as \`@children\`.`] : []),
      ];
    });
}

/** The lines, in files that did not convert, that import or call one that did. */
export function otherCallers(converted: ReadonlyMap<string, Converted>, results: string[], project: Project): string[] {
  const mentions = mentionsOf([...converted.keys()], project).filter(({ file }) => !results.includes(file));
  return [...converted].flatMap(([source, result]) => {
    const places = mentions.filter((mention) => mention.source === source);
    if (!places.length) return [];
    const changes = changesOf(result);
    const stale = places.some(({ specifier }) => /\.[jt]sx$/.test(specifier ?? ''));
    const advice = [...changes, ...(stale ? ['An import that names its extension must name the new one.'] : [])];
    return [
      `These call ${source}, and were not changed. ${advice.join(' ') || 'It takes the same arguments as before.'}`,
      ...places.map(({ file, line }) => `  ${file}:${line}`),
    ];
  });
}
