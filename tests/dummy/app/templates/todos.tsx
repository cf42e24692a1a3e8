import TodoList from '../components/todo/list';

export default function Todos() {
  return <TodoList />;
}
