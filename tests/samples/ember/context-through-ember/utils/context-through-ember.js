import { createContext } from 'ember-cli-jsx-templates/hooks';
export const Tone = createContext('none');
