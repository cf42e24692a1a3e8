/* sample { props: { step: 2 }, steps: [{ click: 'b' }, { click: 'i' }], html: [0, 2, 4].map((n) => `<b>${n}</b><i>now ${n}</i>`) } */
<>
  <b onClick={this.add}>{total}</b>
  <i onClick={action('add')}>{this.label('now')}</i>
</>;
