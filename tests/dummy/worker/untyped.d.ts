declare module '@babel/plugin-transform-modules-commonjs';
declare module '@babel/plugin-transform-typescript';
declare module 'ember-source/ember-template-compiler/index.js';
