/* sample { props: { log }, steps: [{ click: 'b' }, { click: 'i' }, { click: 'u' }], html: ['', '', ' calls=[["event at i"]]', ' calls=[["event at i"],["event at u"]]'].map((calls) => `<b>b</b><i>i</i><u>u</u>${calls}`) } */
<>
  <b onclick={optional(props.missing)}>b</b>
  <i onclick={props.log}>i</i>
  <u mod-on={('click', props.log)}>u</u>
</>;
