import { precompileTemplate } from '@ember/template-compilation';
import { defineView } from './glimmer';

/** A comment, whose `@view` learns where it stands. */
export const Marker = defineView('JsxMarker', precompileTemplate('<!---->', { strictMode: true }));
