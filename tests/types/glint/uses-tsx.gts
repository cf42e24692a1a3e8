import { array } from '@ember/helper';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import { asComponent } from 'ember-cli-jsx-templates';
import { ErrorBoundary } from 'ember-cli-jsx-templates/hooks';
import { Annotated } from './from-gts.gts';
import { AllOptional, BareOptional, Generic, Listing, OfReact, Provider, Remembered, Rendered, Unwrapped, WithoutProps, Wrapped } from './uses-gts';

const WrappedHere = asComponent(Unwrapped);
const takesNumber = (n: number) => n;

<template>
  <Wrapped @name="a" class="b" />
  <WrappedHere @name="a" as |count|>{{takesNumber count}}</WrappedHere>
  <Wrapped @name="a" @onPick={{takesNumber}}><:header as |title|>{{title.length}}</:header></Wrapped>
  <Rendered @step={{1}} />
  <AllOptional />
  <BareOptional />
  <Generic />
  <Generic @items={{array 1}} />
  <Listing />
  <BareOptional @topic="a" class="b" />
  <Unwrapped @name="a" as |count|>{{takesNumber count}}</Unwrapped>
  <WithoutProps />
  <OfReact @name="a" class="b"><:header as |title|>{{title.length}}</:header></OfReact>
  <ErrorBoundary @resetKeys={{array 1}}>
    <:default>text</:default>
    <:fallback as |error retry|><button type="button" {{on "click" retry}}>{{error.message}}</button></:fallback>
  </ErrorBoundary>
  <ErrorBoundary @fallback="Sorry">text</ErrorBoundary>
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
  {{! @glint-expect-error a missing argument of React's class }}
  <OfReact />
  {{! @glint-expect-error a mistyped argument of a plain function }}
  <BareOptional @topic={{1}} />
  {{! @glint-expect-error a missing argument of a plain function }}
  <Unwrapped />
  <ErrorBoundary>
    {{! @glint-expect-error the fallback gets an error }}
    <:fallback as |error|>{{takesNumber error}}</:fallback>
  </ErrorBoundary>
</template>
