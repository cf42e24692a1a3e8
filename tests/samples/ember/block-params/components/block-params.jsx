/* sample { props: { name: 'Ada' }, html: ['<p>Ada 1</p><p>Ada 1</p>'] } */
<>
  <BlockParamsSource name={props.name} as={(ctx, param)}>
    {ctx.name} {param.foo}
  </BlockParamsSource>
  <BlockParamsSource name={props.name}>
    {({ name }, { foo }) => (
      <>
        {name} {foo}
      </>
    )}
  </BlockParamsSource>
</>;
