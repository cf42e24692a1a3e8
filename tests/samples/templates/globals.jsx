/* sample { props: { n: 2.5 } } */
export default ({ n }) => (
  <p>
    {Math.max(n, 4)} {Math.PI.toFixed(1)} {String(n).length} {Number('3') + 1} {parseInt('7px')} {JSON.stringify([n])}{' '}
    {Intl.NumberFormat('en').format(1000)} {typeof window.location} {document.nodeName} {typeof console.log}{' '}
    {encodeURIComponent('a b')} {Array.isArray([]) ? 'array' : ''}
  </p>
);
