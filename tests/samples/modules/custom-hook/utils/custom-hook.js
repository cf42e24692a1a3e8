import { useReducer } from 'ember-cli-jsx-templates/hooks';
export const useToggle = () => useReducer((isOn) => !isOn, false);
