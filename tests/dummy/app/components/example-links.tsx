import { type Example, EXAMPLES } from '../examples';
import { CONVERTER_HASH } from '../hooks/use-project';

export default function ExampleLinks({ current, isConverter }: { current?: Example; isConverter: boolean }) {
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
        <li>
          <a href={CONVERTER_HASH} aria-current={isConverter ? 'page' : undefined}>
            From Handlebars
          </a>
        </li>
      </ol>
    </nav>
  );
}
