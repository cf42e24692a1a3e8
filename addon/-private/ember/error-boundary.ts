// The ready-made ErrorBoundary, as Ember invokes it: `<:fallback as |error retry|>` is its `fallback`.
import { hash } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import { defineErrorBoundary } from '../features/error-boundary';
import { FunctionRoot } from './function-root';
import { component } from './register';

function defineForEmber(): ReturnType<typeof defineErrorBoundary> {
  const template = precompileTemplate(
    `<FunctionRoot
      @component={{this.component}}
      @args={{this.args}}
      @blocks={{hash default=(has-block) fallback=(has-block "fallback")}}
      as |block|
    >
      {{~#if block.is.fallback~}}
        {{~yield block.p0 block.p1 to="fallback"~}}
      {{~else~}}
        {{~yield~}}
      {{~/if~}}
    </FunctionRoot>`,
    { strictMode: true, scope: () => ({ FunctionRoot, hash }) },
  );
  return component(defineErrorBoundary(), template);
}

export const ErrorBoundary = /* @__PURE__ */ defineForEmber();
