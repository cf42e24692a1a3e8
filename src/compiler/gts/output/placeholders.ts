// Until the end, a template stands in the module as a call with the names that it uses, so that Babel can read the file.
import { isValidIdentifier } from '@babel/types';
import { getTemplateLocals } from '@glimmer/syntax';
import type { Draft } from '../draft';

export const PLACEHOLDER = /\b__template(\d+)\([^()]*\)/g;

export function placeholderFor(template: string, { templates }: Draft): string {
  const names = getTemplateLocals(template, { includeKeywords: true }).filter((name) => isValidIdentifier(name));
  return `__template${templates.push(template) - 1}(${names.join(', ')})`;
}
