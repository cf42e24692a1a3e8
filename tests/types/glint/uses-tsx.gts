import { LinkTo } from '@ember/routing';
import { asComponent } from 'ember-cli-jsx-templates';
import { Annotated } from './from-gts.gts';
import { Provider, Remembered, Rendered, Unwrapped, Wrapped } from './uses-gts';

const WrappedHere = asComponent(Unwrapped);
const takesNumber = (n: number) => n;

<template>
  <Wrapped @name="a" class="b" />
  <WrappedHere @name="a" as |count|>{{takesNumber count}}</WrappedHere>
  <Wrapped @name="a" @onPick={{takesNumber}}><:header as |title|>{{title.length}}</:header></Wrapped>
  <Rendered @step={{1}} />
  <Provider @value={{2}}><Remembered @name="a" /></Provider>
  <LinkTo @route="index"><Annotated @title="a" as |count|>{{takesNumber count}}</Annotated></LinkTo>

  {{! @glint-expect-error Ember's own components are checked as before }}
  <Annotated @title={{1}} />

  {{! @glint-expect-error a missing argument }}
  <Wrapped />
  {{! @glint-expect-error a mistyped argument }}
  <Wrapped @name={{1}} />
  {{! @glint-expect-error an unknown argument }}
  <WrappedHere @name="a" @other="b" />
  <Wrapped @name="a">
    {{! @glint-expect-error a block parameter is a string }}
    <:header as |title|>{{takesNumber title}}</:header>
  </Wrapped>
  {{! @glint-expect-error a mistyped value for a context }}
  <Provider @value="2" />
  {{! @glint-expect-error a mistyped argument of a class }}
  <Rendered @step="1" />
</template>
