import { PACKAGE } from '../../compiler/shared/names';

/** Where the dev server serves react-refresh. */
export const LIBRARY = '/@jsx-templates/react-refresh';

export const RUN_TIME = `${PACKAGE}/refresh`;

export const CALLS_HOOKS = /\buse[A-Z]\w*\s*[(<]/;

/** What react-refresh's plugin calls. Its usual names are left to React's own plugin, which the app may have too. */
export const [REGISTER, SIGNATURE] = ['jsxRegister', 'jsxSignature'];
