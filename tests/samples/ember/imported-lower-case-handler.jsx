/* sample { steps: [{ click: 'b' }], html: ['<b>b</b>', '<b>clicked</b>'] } */
function mark(event) {
  event.target.textContent = 'clicked';
}
export default () => <b onclick={mark}>b</b>;
