/* sample { props: { value: 'late', log }, pause: 40,
   steps: [{ click: 'button' }, { props: { value: 'broken' } }, { click: 'a' }, { props: { value: 'fine' } }, { props: { value: 'later' } }, { click: 'button' }],
   html: [['<i>wait</i>', 0], ['<section><b>late</b></section>', 1], ['<section><a>broken</a></section>', 1], ['<section><a>broken</a></section>', 1], ['<section><b>fine</b></section>', 2],
     ['<section style="display: none !important;"><b>fine</b></section><i>wait</i>', 2], ['<section><b>later</b></section>', 2]]
     .map(([html, mounts]) => `<button></button>${html}${mounts ? ` calls=${JSON.stringify(Array(mounts).fill(['mounted']))}` : ''}`) } */
import { ErrorBoundary, Suspense } from 'ember-cli-jsx-templates/hooks';

const answers = [];
const promises = {};
const load = (value) => (promises[value] ??= new Promise((resolve) => answers.push(() => resolve(value))));

export default ({ value, log }) => (
  <>
    <button onClick={() => answers.pop()()} />
    <Suspense fallback={<i>wait</i>}>
      <BoundariesAcrossEmberFrame>
        <BoundariesAcrossEmberInHbs
          boundary={ErrorBoundary}
          value={/^late/.test(value) ? load(value) : value}
          log={log}
        />
      </BoundariesAcrossEmberFrame>
    </Suspense>
  </>
);
