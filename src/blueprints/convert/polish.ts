// Makes a plain template pass the project's own checks.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';
import { resolveFrom } from '../../project/disk';
import { prettierOf } from './prettier';

interface LinterModule {
  default: new (options: { workingDir: string }) => {
    verify(file: { source: string; filePath: string }): Promise<{ rule?: string; severity: number }[]>;
  };
}

export interface Polished {
  code: string;
  /** The rules of ember-template-lint that the markup itself breaks. A comment turns them off. */
  disabledRules: string[];
}

/** Prettier's first result is not always the one that it then accepts. */
const FORMATTING_ROUNDS = 3;

export class Polisher {
  private readonly prettier: typeof Prettier;

  constructor(private readonly root: string) {
    this.prettier = prettierOf(root);
  }

  private async format(code: string, file: string): Promise<string> {
    const options = await this.prettier.resolveConfig(path.join(this.root, file), { editorconfig: true });
    let formatted = code;
    for (let round = 0; round < FORMATTING_ROUNDS; round++)
      formatted = await this.prettier.format(formatted, { ...options, plugins: [], parser: 'glimmer' });
    return formatted;
  }

  private async brokenRules(source: string, filePath: string): Promise<string[]> {
    const entry = resolveFrom(this.root, 'ember-template-lint');
    if (!entry) return [];
    const { default: Linter } = (await import(pathToFileURL(entry).href)) as LinterModule;
    const messages = await new Linter({ workingDir: this.root }).verify({ source, filePath });
    return [...new Set(messages.flatMap(({ rule, severity }) => (rule && severity > 1 ? [rule] : [])))].sort();
  }

  async polish(draft: string, file: string): Promise<Polished> {
    const code = await this.format(draft, file);
    const disabledRules = await this.brokenRules(code, file);
    if (!disabledRules.length) return { code, disabledRules };
    const comment = `{{! template-lint-disable ${disabledRules.join(' ')} }}`;
    return { code: await this.format(`${comment}\n${code}`, file), disabledRules };
  }
}
