import { useState } from 'ember-cli-jsx-templates/hooks';
import TodoItem, { type Todo } from './todo-item';

const FILTERS: Record<string, (todo: Todo) => boolean> = {
  All: () => true,
  Active: (todo) => !todo.done,
  Completed: (todo) => todo.done,
};

export default function TodoApp() {
  const [todos, setTodos] = useState<Todo[]>([]);
  const [draft, setDraft] = useState('');
  const [filter, setFilter] = useState('All');
  const active = todos.filter(FILTERS.Active);

  function add(event: Event) {
    event.preventDefault();
    const id = Math.max(0, ...todos.map((todo) => todo.id)) + 1;
    if (draft.trim())
      setTodos([...todos, { id, title: draft.trim(), done: false }]);
    setDraft('');
  }

  return (
    <section className="todos">
      <h2>Todos</h2>
      <form onSubmit={add}>
        <input
          aria-label="New todo"
          placeholder="What needs doing?"
          autoFocus
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <button>Add</button>
      </form>
      <ul>
        {todos.filter(FILTERS[filter]).map((todo) => (
          <TodoItem
            key={todo.id}
            todo={todo}
            onChange={(changed) =>
              setTodos(
                todos.map((other) =>
                  other === todo ? changed : other,
                ),
              )
            }
            onRemove={() =>
              setTodos(todos.filter((other) => other !== todo))
            }
          />
        ))}
      </ul>
      {todos.length > 0 && (
        <footer>
          <output>{active.length} left</output>
          {Object.keys(FILTERS).map((name) => (
            <button
              key={name}
              aria-pressed={name === filter}
              onClick={() => setFilter(name)}
            >
              {name}
            </button>
          ))}
          <button
            disabled={active.length === todos.length}
            onClick={() => setTodos(active)}
          >
            Clear completed
          </button>
        </footer>
      )}
    </section>
  );
}
