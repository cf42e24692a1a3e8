// docs/errors.md, from the catalogue. Run by itself, it writes the file.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { load } from '../load.js';

const INTRODUCTION = `# Errors

<!-- Written by \`npm run format\`, from src/compiler/shared/errors/catalogue.ts. -->

Every refusal names its file, line and column, shows the code, and says what to write instead.
The word in brackets is the \`code\` of the \`CompileError\`, and does not change between releases.
Below, … stands for a detail of your file.`;

export function errorDocs() {
  const { CATALOGUE } = load('compiler/shared/errors/catalogue');
  const entries = Object.entries(CATALOGUE).map(
    ([code, { cause, instead }]) => `## ${code}\n\n${cause}\n\n**Instead:** ${instead}`,
  );
  return format([INTRODUCTION, ...entries].join('\n\n').replace(/\$\d/g, '…'), { parser: 'markdown' });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  fs.writeFileSync(new URL('../docs/errors.md', import.meta.url), await errorDocs());
}
