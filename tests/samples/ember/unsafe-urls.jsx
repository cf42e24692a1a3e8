/* sample { props: { url: 'data:text/html,hi' }, html: ['<iframe src="unsafe:data:text/html,hi"></iframe>'.repeat(3)] } */
import { createElement } from 'react';

export default ({ url }) => (
  <>
    <iframe src={url} />
    <iframe {...{ src: url }} />
    {createElement('iframe', { src: url })}
  </>
);
