/* sample { html: ['<h1>from hbs</h1>body<p><b>from jsx</b></p>'] } */
<>
  <NamedBlocksInHbs header={(x) => <h1>{x}</h1>}>body</NamedBlocksInHbs>
</>;
