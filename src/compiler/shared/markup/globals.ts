import { browser, builtin } from 'globals';

export const BROWSER_GLOBALS: object = browser;

export const isLanguageGlobal = (name: string): boolean => Object.hasOwn(builtin, name);

/** These mean the global, even where an undeclared name is otherwise a property of `this`. */
export const isGlobal = (name: string): boolean => isLanguageGlobal(name) || /^(window|document|console)$/.test(name);

export const isBrowserGlobal = (name: string): boolean => Object.hasOwn(browser, name);
