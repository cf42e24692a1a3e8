/* sample { props: { terms: ['a', 'b'] } } */
import React, { Fragment, memo } from 'react';
export default memo(({ terms }) => (
  <React.Fragment>
    {terms.map((term) => (
      <Fragment key={term}>
        <dt>{term}</dt>
        <dd />
      </Fragment>
    ))}
    <></>
  </React.Fragment>
));
