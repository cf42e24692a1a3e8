/* sample { steps: [{ type: ['input', 'A'] }, { click: 'p' }], html: ['<p>Nemo 4</p><input value>', '<p>Dr A 4</p><input focused value="A">', '<p>nobody 6</p><input value="A">'],
   warns: /@ember\/component|classic|extend/i } */
export default function Greeting() {
  return (
    <>
      <p onClick={action('reset')}>
        {this.who} {who['len' + 'gth']}
      </p>
      <input onkeyup={action(this.rename, 'Dr ')} />
    </>
  );
}
