/* sample { props: { tone: 'a', late: false }, steps: [{ props: { late: true } }, { props: { tone: 'b' } }],
   invoke: '<ContextThroughEmber @tone={{this.props.tone}}><ContextThroughEmberMiddle @late={{this.props.late}} /></ContextThroughEmber><ContextThroughEmberLeaf />',
   html: [['', ''], ['<b>a</b>', '<b>a</b>'], ['<b>b</b>', '<b>b</b>']].map(([near, far]) => `<aside id="aside">${far}</aside><p>${near}</p><b>none</b>`) } */
import { Tone } from '../utils/context-through-ember';
export default ({ tone, children }) => (
  <>
    <aside id="aside" />
    <Tone value={tone}>{children}</Tone>
  </>
);
