// An app for hot reloading. Each part has a counter, whose count shows whether an edit kept its state.
const HOOKS = 'ember-cli-jsx-templates/hooks';

export const HOT_APP = {
  'app/templates/application.tsx': `import { Outlet } from 'ember-cli-jsx-templates';
export default () => (
  <main>
    <h1>App</h1>
    <Counter id="in-application" />
    <Outlet />
  </main>
);`,
  'app/controllers/index.js': `import Controller from '@ember/controller';
export default class extends Controller {
  word = 'controller';
}`,
  'app/routes/index.js': `import Route from '@ember/routing/route';
export default class extends Route {
  model = () => 'model';
}`,
  'app/components/choice.tsx': `import { First, Second } from '../utils/choices';
export default First;`,
  'app/utils/choices.tsx': `export const First = () => <q>first</q>;
export const Second = () => <q>second</q>;`,
  'app/templates/index.tsx': `export default ({ model }) => (
  <div>
    <h2 title={model}>Index {this.word}</h2>
    <Counter id="in-index" />
    <FromEmber />
    <Page />
  </div>
);`,
  'app/components/from-ember.gjs': `import { modifier } from 'ember-modifier';
import Card from './card';
import Clicks from './clicks';
import Counter from './counter';
import Paired from './paired';
const mark = modifier((element) => void (element.dataset.marked = 'yes'));
<template>
  <Clicks @id="beside" />
  <Counter @id="invoked" />
  <Card @title="Title" @subtitle="Subtitle" id="card" {{mark}}>
    <:default><Counter @id="in-card" /></:default>
    <:footer as |word|>{{word}}</:footer>
    <:aside>aside</:aside>
  </Card>
  <Paired @name="argument" />
</template>`,
  'app/components/clicks.gjs': `import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
export default class extends Component {
  @tracked count = 0;
  add = () => this.count++;
  <template><button id={{@id}} type="button" {{on "click" this.add}}>{{this.count}}</button></template>
}`,
  'app/components/counter.tsx': `import { useEffect } from '${HOOKS}';
import { useCount } from '../hooks/use-count';
export default function Counter({ id }: { id: string }) {
  const [count, add] = useCount();
  useEffect(() => {
    (window.effects ??= []).push('+' + id);
    return () => window.effects.push('-' + id);
  }, [id]);
  return <p className="counter"><button id={id} onClick={add}>{count}</button><input name={id} /></p>;
}`,
  'app/hooks/use-count.js': `import { useState } from '${HOOKS}';
export function useCount() {
  const [count, setCount] = useState(0);
  return [count, () => setCount(count + 1)];
}`,
  'app/components/card.tsx': `export default function Card({ title, children, footer }) {
  return <section attributes><h3>{title}</h3>{children}<footer>{footer('foot')}</footer></section>;
}`,
  'app/components/paired.js': `import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
export default class extends Component {
  @tracked count = 0;
  add = () => this.count++;
}`,
  'app/components/paired.tsx': `export default () => <p id="class">class <button id="paired" onClick={this.add}>{this.count}</button></p>;`,
  'app/components/layout.tsx': `export default ({ children }) => <article><h4>Layout</h4>{children}</article>;`,
  'app/contexts/theme.tsx': `import { createContext } from '${HOOKS}';
export const Theme = createContext('plain');`,
  'app/components/fragile.tsx': `import { memo, use, useMemo } from '${HOOKS}';
import { Theme } from '../contexts/theme';
export default memo(({ id }) => <i id={id}>{useMemo(() => 'whole', [])} {use(Theme)}</i>);`,
  'app/components/page.tsx': `import { ErrorBoundary, useState } from '${HOOKS}';
import Clicks from './clicks';
import Choice from './choice';
import Counter from './counter';
import Fragile from './fragile';
import Layout from './layout';
export default function Page() {
  const [count, setCount] = useState(0);
  return (
    <div>
      <h5>Page</h5>
      <Choice />
      <button id="page" onClick={() => setCount(count + 1)}>{count}</button>
      <Clicks id="in-page" aria-label="clicks" />
      <Layout><Counter id="in-layout" /><Clicks id="ember-in-layout" /></Layout>
      <ErrorBoundary fallback={<i id="guarded">failed</i>}><Fragile id="guarded" /></ErrorBoundary>
    </div>
  );
}`,
};
