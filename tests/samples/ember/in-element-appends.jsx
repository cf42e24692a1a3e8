/* sample { props: { on: false }, steps: [{ props: { on: true } }, { props: { on: false } }], html: ['', '<b></b>', ''].map((added) => `<p id="far">kept${added}</p>`) } */
<>
  <p id="far">kept</p>
  {props.on && (
    <InElement target={document.getElementById('far')}>
      <b />
    </InElement>
  )}
</>;
