import { Compilation, NeedsJavaScript } from './shared/compilation';
import { normalize } from './shared/decode';
import { isLimitOfTemplates } from './shared/errors/catalogue';
import { CompileError } from './shared/errors/compile-error';
import { Outline } from './shared/file/outline';
import { LIMITS } from './shared/limits';
import { type HostOptions, type HostResult, MODULES_VERSION } from './shared/options';
import { TooDeep } from './shared/print/statements';
import { compileTemplate } from './template';

/** Babel's parser and the cast both recurse, and the stack can end before a limit is reached. */
const isTooDeep = (error: unknown): boolean =>
  error instanceof TooDeep || (error instanceof RangeError && /call stack/.test(error.message));

/** In a template, each early `return` adds a level. In a function it does not. */
const mayWorkAsFunction = (reason: unknown): boolean =>
  isTooDeep(reason) || (reason instanceof CompileError && isLimitOfTemplates(reason.code));

/** A file is a template if it can be, and otherwise a function. */
function translate(file: Compilation): HostResult {
  const { program } = file.ast;
  const { output } = file.options;
  const outline = new Outline(file);
  const needsTemplate =
    output === 'hbs' || ((file.role === 'route' || file.role === 'paired') && !outline.choice.hasDefault);
  if (needsTemplate && !outline.template && !outline.choice.node) throw file.error('no-template', program);
  if (output === 'module') file.requireEmber(MODULES_VERSION, program, 'A module');

  const hasChoice = output !== 'hbs' && file.hasEmber(MODULES_VERSION);
  try {
    return compileTemplate(outline, hasChoice);
  } catch (reason) {
    if (reason instanceof NeedsJavaScript) {
      if (output === 'hbs') throw file.error('needs-javascript', reason.node, reason.what);
      if (file.survey.jsxIn(program))
        file.requireEmber(MODULES_VERSION, reason.node, `${reason.what} makes this file a function, which`);
    } else if (!hasChoice || !mayWorkAsFunction(reason)) {
      throw reason;
    }
  }
  file.startAgain();
  // Loaded here, so that templates do not pay for Babel's traversal.
  return (require('./function') as typeof import('./function')).compileFunctions(outline);
}

/** `compile`, with the options and results that only the builds and the blueprint use. */
export function compileFile(text: string, options: HostOptions): HostResult {
  const source = normalize(text);
  try {
    return translate(new Compilation(source, options));
  } catch (error) {
    throw isTooDeep(error)
      ? new CompileError('too-deep', { filename: options.filename, source }, 0, [String(LIMITS.templateDepth)])
      : error;
  }
}
