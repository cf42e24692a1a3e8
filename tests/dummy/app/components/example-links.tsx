import { type Example, EXAMPLES } from '../examples';

export default function ExampleLinks({ current }: { current?: Example }) {
  return (
    <nav aria-label="Examples">
      <ol>
        {EXAMPLES.map((example) => (
          <li key={example.id}>
            <a href={`#${example.id}`} aria-current={example === current ? 'page' : undefined}>
              {example.title}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
