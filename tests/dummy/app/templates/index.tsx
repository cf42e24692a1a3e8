import Example from '../components/example';
import Basket from '../components/examples/basket';
import Counter from '../components/examples/counter';
import Greeting from '../components/examples/greeting';
import Panel from '../components/examples/panel';
import Thermostat from '../components/examples/thermostat';

const FRUIT = [
  { id: 1, name: 'Pears', stock: 4 },
  { id: 2, name: 'Figs', stock: 0 },
];

export default function Examples() {
  return (
    <>
      <Example title="Props and conditions" file="greeting.tsx">
        <Greeting name="Zoey" unread={3} />
      </Example>
      <Example title="Lists" file="basket.tsx">
        <Basket items={FRUIT} />
      </Example>
      <Example title="Children and attributes" file="panel.tsx">
        <Panel title="Note" class="warm">
          Children become a block.
        </Panel>
      </Example>
      <Example title="State" file="counter.tsx">
        <Counter />
      </Example>
      <Example title="A Glimmer class" file="thermostat.tsx">
        <Thermostat />
      </Example>
    </>
  );
}
