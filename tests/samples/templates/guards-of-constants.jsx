/* sample { props: { on: false, log } } */
export default function ({ on, log }) {
  const broken = '{';
  return (
    <p>
      {on ? JSON.parse(broken) : 'safe'}
      {on && broken.repeat(-1)}
      {on && log('called')}
      {on && <b>{decodeURI('%')}</b>}
    </p>
  );
}
