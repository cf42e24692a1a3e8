import { cast } from './cast/cast';
import { Compilation, NeedsJavaScript } from './compilation';
import { normalize } from './decode';
import { CompileError } from './errors/compile-error';
import { Outline } from './file/outline';
import { checkTemplateOnly } from './file/template-only';
import type { Node } from './ir';
import { LIMITS } from './limits';
import { assemble } from './module/assemble';
import { type HostOptions, type HostResult, MODULES_VERSION } from './options';
import { printTemplate } from './print/print';
import { TooDeep } from './print/statements';

function toHandlebars(outline: Outline): HostResult {
  const { file, template: site } = outline;
  if (!site) {
    if (file.options.output === 'hbs') throw file.error('no-template', file.ast.program);
    throw new NeedsJavaScript(file.ast.program, 'A file that is not a template');
  }
  // The cast goes first: a refusal there holds for either output, and names the line that matters most.
  const unit = cast(outline, site, false);
  checkTemplateOnly(outline, site);
  if (file.options.readable) {
    const others = file.ast.comments?.filter((comment) => !unit.keptComments.has(comment)) ?? [];
    unit.root.nodes.unshift(
      ...others.map(({ value, type }): Node => ({
        type: 'comment',
        text: type === 'CommentLine' ? `${value} ` : value,
      })),
    );
  }
  const code = printTemplate({ body: unit.root, locals: unit.locals }, file, ({ name }) => name);
  return { kind: 'hbs', code, aliases: outline.aliases };
}

function toModule(outline: Outline): HostResult {
  return { kind: 'module', ...assemble(outline), aliases: outline.aliases };
}

function translate(file: Compilation): HostResult {
  const { output = 'auto' } = file.options;
  const outline = new Outline(file);
  if ((file.role === 'route' || file.role === 'paired') && !outline.template && !outline.choice.hasDefault)
    throw file.error('no-template', file.ast.program);
  if (output === 'module') {
    file.requireEmber(MODULES_VERSION, file.ast.program, 'A module');
    return toModule(outline);
  }
  try {
    return toHandlebars(outline);
  } catch (reason) {
    if (!(reason instanceof NeedsJavaScript)) throw reason;
    if (output === 'hbs') throw file.error('needs-javascript', reason.node, reason.what);
    if (outline.sites.length)
      file.requireEmber(MODULES_VERSION, reason.node, `${reason.what} makes this file a module, which`);
    return toModule(outline);
  }
}

/** `compile`, with the options and results that only the builds and the blueprint use. */
export function compileFile(text: string, options: HostOptions): HostResult {
  const source = normalize(text);
  try {
    return translate(new Compilation(source, options));
  } catch (error) {
    // Babel's parser and the cast both recurse, and the stack can end before a limit is reached.
    const isTooDeep = error instanceof TooDeep || (error instanceof RangeError && /call stack/.test(error.message));
    throw isTooDeep
      ? new CompileError('too-deep', { filename: options.filename, source }, 0, [String(LIMITS.templateDepth)])
      : error;
  }
}
