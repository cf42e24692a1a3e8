import type { Booleanish, Numeric } from './common';

// prettier-ignore
type Flag =
  | 'atomic' | 'busy' | 'disabled' | 'expanded' | 'hidden' | 'modal' | 'multiline' | 'multiselectable' | 'readonly'
  | 'required' | 'selected';

// prettier-ignore
type Text =
  | 'activedescendant' | 'braillelabel' | 'brailleroledescription' | 'colindextext' | 'controls' | 'describedby'
  | 'description' | 'details' | 'errormessage' | 'flowto' | 'keyshortcuts' | 'label' | 'labelledby' | 'owns'
  | 'placeholder' | 'relevant' | 'roledescription' | 'rowindextext' | 'valuetext';

type Count =
  `${'col' | 'row'}${'count' | 'index' | 'span'}` | `value${'min' | 'max' | 'now'}` | 'level' | 'posinset' | 'setsize';

export interface Aria
  extends Record<`aria-${Flag}`, Booleanish>, Record<`aria-${Text}`, string>, Record<`aria-${Count}`, Numeric> {
  'aria-autocomplete': 'none' | 'inline' | 'list' | 'both';
  'aria-checked': Booleanish | 'mixed';
  'aria-current': Booleanish | 'page' | 'step' | 'location' | 'date' | 'time';
  'aria-haspopup': Booleanish | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog';
  'aria-invalid': Booleanish | 'grammar' | 'spelling';
  'aria-live': 'off' | 'polite' | 'assertive';
  'aria-orientation': 'horizontal' | 'vertical';
  'aria-pressed': Booleanish | 'mixed';
  'aria-sort': 'none' | 'ascending' | 'descending' | 'other';
  role: string;
}
