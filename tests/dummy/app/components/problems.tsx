import type { Place, Problem } from '../types';

interface Props {
  problems: Problem[];
  onGoTo: (place: Place) => void;
}

export default function Problems({ problems, onGoTo }: Props) {
  return (
    <div className="problems" role="status">
      {problems.map(({ message, place }, index) => (
        <p key={index}>
          {place && (
            <button onClick={() => onGoTo(place)}>
              {place.file}:{place.line}:{place.column}
            </button>
          )}
          {message}
        </p>
      ))}
    </div>
  );
}
