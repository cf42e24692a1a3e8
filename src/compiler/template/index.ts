// The first kind of component: what Handlebars can say. Nothing about it runs but Glimmer.
import { needsJavaScript } from '../shared/compilation';
import type { ComponentSite } from '../shared/file/components';
import type { Outline } from '../shared/file/outline';
import type { HostResult } from '../shared/options';
import { isCapitalised, isFunction, parametersOf } from '../shared/parse/nodes';
import { checkCallOrder } from './call-order';
import { cast } from './cast';
import { checkElements } from './dom/special-elements';
import { asHandlebars, asModule } from './output';
import { checkTemplateOnly } from './template-only';

/** A template would do for these, but a function is truer to them. Other files may call what is not a component. */
function refuseIfBetterAsFunction({ file, choice, aliases }: Outline, site: ComponentSite): void {
  if (file.survey.comparison) needsJavaScript(file.survey.comparison, 'A comparison');
  if (site.prefersClass) needsJavaScript(site.node, 'This class');
  if (file.role === 'module') needsJavaScript(site.node, 'A file outside the components');
  const takesMore = isFunction(site.body) && parametersOf(site.body).length > 1;
  const isNamedUtility =
    !!choice.name && !isCapitalised(choice.name) && (aliases.length > 0 || !file.survey.jsxIn(site.body));
  if (site.role === 'component' && (takesMore || isNamedUtility)) needsJavaScript(site.node, 'This function');
}

/** `hasChoice`: the file may be a function instead. Throws NeedsJavaScript if it has to be. */
export function compileTemplate(outline: Outline, hasChoice: boolean): HostResult {
  const { file, template: site } = outline;
  if (!site) return needsJavaScript(file.ast.program, 'A file that is not a template');
  const jsx = outline.pragma && file.survey.jsxIn(file.ast.program);
  if (jsx) needsJavaScript(jsx, 'JSX that a pragma gives to another library');
  if (site.isReact && !site.isPlain) needsJavaScript(site.ownMember ?? site.node, 'This class');
  if (hasChoice) {
    refuseIfBetterAsFunction(outline, site);
    checkTemplateOnly(outline, site);
  }
  const unit = cast(outline, site);
  if (hasChoice) {
    checkCallOrder(unit);
    checkElements(unit);
  } else {
    // For a refusal, the cast goes first: it names the line that matters most.
    checkTemplateOnly(outline, site);
  }
  return file.options.output === 'module' ? asModule(unit) : asHandlebars(unit);
}
