export default () => (
  <p data-online={navigator.onLine}>
    {location.protocol} {btoa('a')}
  </p>
);
