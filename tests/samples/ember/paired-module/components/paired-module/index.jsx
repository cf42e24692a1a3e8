/* sample { props: { step: 2 }, steps: [{ click: 'b' }, { click: 'i' }], html: [0, 2, 3].map((n) => `<b>${n}</b><i>i</i>`) } */
<>
  <b onClick={() => (this.total += this.args.step)}>{this.total}</b>
  <i onClick={() => total++}>i</i>
</>;
