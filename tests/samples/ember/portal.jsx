/* sample { props: { on: false }, steps: [{ props: { on: true } }], html: ['<p id="away">kept</p>', '<p id="away">kept<b></b></p>'] } */
<>
  <p id="away">kept</p>
  {props.on && (
    <InElement target={document.getElementById('away')} insertBefore={null}>
      <b />
    </InElement>
  )}
</>;
