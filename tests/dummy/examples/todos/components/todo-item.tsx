import { useState } from 'ember-cli-jsx-templates/hooks';

export interface Todo {
  id: number;
  title: string;
  done: boolean;
}

interface Props {
  todo: Todo;
  onChange: (todo: Todo) => void;
  onRemove: () => void;
}

export default function TodoItem({ todo, onChange, onRemove }: Props) {
  const [draft, setDraft] = useState<string | null>(null);

  function save() {
    const title = draft?.trim();
    setDraft(null);
    if (title) onChange({ ...todo, title });
    else onRemove();
  }

  function onKeyDown({ key }: KeyboardEvent) {
    if (key === 'Enter') save();
    if (key === 'Escape') setDraft(null);
  }

  if (draft !== null) {
    return (
      <li key="editing">
        <input
          aria-label="Edit todo"
          autoFocus
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
          onKeyDown={onKeyDown}
          onBlur={save}
        />
      </li>
    );
  }
  return (
    <li className={todo.done ? 'done' : undefined}>
      <input
        type="checkbox"
        aria-label={todo.title}
        checked={todo.done}
        onChange={() => onChange({ ...todo, done: !todo.done })}
      />
      <span onDoubleClick={() => setDraft(todo.title)}>
        {todo.title}
      </span>
      <button
        aria-label={`Edit ${todo.title}`}
        onClick={() => setDraft(todo.title)}
      >
        Edit
      </button>
      <button aria-label={`Delete ${todo.title}`} onClick={onRemove}>
        Delete
      </button>
    </li>
  );
}
