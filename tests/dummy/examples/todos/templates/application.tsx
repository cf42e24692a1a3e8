import TodoApp from '../components/todo-app';

export default function Application() {
  return <TodoApp />;
}
