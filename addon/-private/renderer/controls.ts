import type { Restores } from '../dom/form-controls';
import { ATTRIBUTES } from '../values';

/**
 * The dialect's `onkeyup`, a modifier, or a caller's `{{on "change"}}` may report a change long after the keystroke.
 * Putting the value back in the meantime would make such a field impossible to type in.
 */
export const restoresValue: Restores = (props) =>
  !!(props['onChange'] ?? props['onInput']) ||
  !(ATTRIBUTES in props || Object.keys(props).some((prop) => /^(on[a-z]|mod-)/.test(prop)));
