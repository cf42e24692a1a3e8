import {
  createContext,
  useContext,
  useState,
} from 'ember-cli-jsx-templates/hooks';

const Unit = createContext('C');

function Degrees({ celsius }: { celsius: number }) {
  const unit = useContext(Unit);
  const value = unit === 'C' ? celsius : celsius * 1.8 + 32;
  return (
    <b>
      {Math.round(value)} °{unit}
    </b>
  );
}

// The unit passes through this component without a prop.
function Forecast() {
  return (
    <ul>
      <li>
        Lisbon: <Degrees celsius={20} />
      </li>
      <li>
        Oslo: <Degrees celsius={5} />
      </li>
    </ul>
  );
}

export default function Weather() {
  const [unit, setUnit] = useState('C');
  const other = unit === 'C' ? 'F' : 'C';

  return (
    <Unit value={unit}>
      <Forecast />
      <button onClick={() => setUnit(other)}>Show °{other}</button>
    </Unit>
  );
}
