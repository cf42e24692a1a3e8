/* sample { props: { ids: [1, 2], word: 'a', open: true }, steps: [{ props: { ids: [2, 3, 1], word: '' } }, { props: { open: false, word: 'c' } }, { props: { open: true } }],
   invoke: '<BlocksPassedOn @ids={{this.props.ids}} @open={{this.props.open}} id="caller" title="caller" class="b"><:default>{{#if this.props.word}}<i>{{this.props.word}}</i>{{/if}}</:default><:row as |id mark|>{{id}}{{mark}}</:row></BlocksPassedOn>',
   html: [['<i>a</i>', '12', 1], ['', '231', 1], ['<i>c</i>', '231', 0], ['<i>c</i>', '231', 1]].map(([block, ids, open]) =>
     `<section class="a b" id="caller" title="own">${[...ids].map((id) => id + '<hr>').join('')}<div>${open ? `<h1>${block}</h1>${block}` : ''}</div></section>`) } */
import { Fragment } from 'react';
const Rows = ({ ids, render }) => ids.map((id) => <Fragment key={id}>{render(id, <hr />)}</Fragment>);
export default ({ ids, open, row, children }) => (
  <section class="a" id="own" attributes title="own">
    <Rows ids={ids} render={row} />
    <BlocksPassedOnFold open={open} head={<h1>{children}</h1>}>
      {children}
    </BlocksPassedOnFold>
  </section>
);
