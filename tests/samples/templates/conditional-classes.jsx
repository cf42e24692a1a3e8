/* sample { props: { on: false, name: 'a' }, steps: [{ props: { on: true } }] } */
export default ({ on, name }) => (
  <div className={on && 'on'}>
    <p className={on ? 'a' : undefined} />
    <p className={['x', on && name].filter(Boolean).join(' ')} />
    <p className={'n-' + name} />
  </div>
);
