/* sample { props: { people: [{ name: 'Ann' }, { name: 'Bo' }] }, steps: [{ type: ['input', 'x'] }, { props: { people: [{ name: 'Bo' }, { name: 'Ann' }] } }] } */
import { forwardRef, memo } from 'react';
import Field from './template-as-a-function/field';
import Label from './template-as-a-function/label';
import Name from './template-as-a-function/name';

class Pet {
  get name() {
    return 'Rex';
  }
}
const [Remembered, Forwarded] = [memo(Name), forwardRef((props) => Name(props))];
const Button = ({ icon: Icon }) => <button>{typeof Icon === 'function' ? <Icon name="icon" /> : 'no function'}</button>;

export default ({ people }) => (
  <div title={Label(people[0])}>
    {people.map(Field)}
    {Name(people[0])}
    {Name.call(null, new Pet())}
    <Button icon={Name} />
    <Remembered name={Name.name} />
    <Forwarded name="forwarded" />
  </div>
);
