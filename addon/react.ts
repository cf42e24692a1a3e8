// What `react` and `react-dom` stand for.
import * as everything from './-private/react-exports';

export * from './-private/react-exports';

/** Packages may write to it. A bundler leaves it out of an app that imports only by name. */
const asObject = () => ({ ...everything });

export default /* @__PURE__ */ asObject();
