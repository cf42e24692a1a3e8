/* sample { props: { log }, steps: [{ click: '[name=go]' }, { click: '[name=other]' }, { click: '[name=held]' }],
   html: ['', '["form","a","1"]', '["form","a","1"],["button","a"]', '["form","a","1"],["button","a"]'].map((calls) =>
     `<form><input name="q" value="a"><button name="go" value="1">.</button><button name="other">.</button><button name="held">.</button></form>${calls && ` calls=[${calls}]`}`) } */
export default ({ log }) => (
  <form
    action={(data) => log('form', data.get('q'), data.get('go'))}
    onSubmit={(event) => event.submitter.name === 'held' && event.preventDefault()}
  >
    <input name="q" defaultValue="a" />
    <button name="go" value="1">
      .
    </button>
    <button name="other" formAction={(data) => log('button', data.get('q'))}>
      .
    </button>
    <button name="held">.</button>
  </form>
);
