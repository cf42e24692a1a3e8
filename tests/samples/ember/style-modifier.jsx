/* sample { props: { size: '12px' }, steps: [{ props: { size: undefined } }], html: ['<div style="color: red; font-size: 12px;"></div>', '<div style="color: red;"></div>'] } */
<div mod-style={{ color: 'red', ['font-size']: props.size }} />;
