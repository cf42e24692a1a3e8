/** 40 lines that print as .hbs. `name` makes each copy a file of its own. */
export const template = (name = 'Orders') => `interface Props {
  user: { name: string; avatar?: string; isAdmin: boolean };
  orders: { id: number; title: string; total: number; paid: boolean }[];
  onSelect: (event: Event) => void;
}

export default function ${name}({ user, orders, onSelect }: Props) {
  const count = orders.length;
  return (
    <section className="orders" data-name="${name}">
      <header className={user.isAdmin ? 'admin' : 'member'}>
        {user.avatar && <img src={user.avatar} alt={user.name} />}
        <h2>Orders of {user.name}</h2>
        <p>
          {count} {count === 1 ? 'order' : 'orders'}
        </p>
      </header>
      {count > 0 ? (
        <ul>
          {orders.map((order, index) => (
            <li key={order.id} className={order.paid ? 'paid' : 'due'}>
              <span className="place">{index + 1}.</span>
              <a href={\`/orders/\${order.id}\`} onClick={onSelect}>
                {order.title}
              </a>
              <b>{order.total.toFixed(2)}</b>
            </li>
          ))}
        </ul>
      ) : (
        <p className="empty">Nothing has been ordered yet.</p>
      )}
      <footer>
        <button type="button" disabled={count === 0} onClick={onSelect}>
          Pay for all
        </button>
      </footer>
    </section>
  );
}
`;

/** One template of `copies` times that markup. */
export function longTemplate(copies) {
  const [, head, markup] = /^([^]*return \()([^]*)\);\n\}\n$/.exec(template());
  return `${head}<>${markup.repeat(copies)}</>);\n}\n`;
}

/** The same markup, in a function with state. */
export const functionComponent = (name = 'Orders') =>
  `import { useState } from 'ember-cli-jsx-templates/hooks';\n\n${template(name)}`
    .replace('const count', 'const [picked, setPicked] = useState<number>();\n  $&')
    .replace('} onClick={onSelect}>', '} onClick={() => setPicked(order.id)}>')
    .replace("order.paid ? 'paid'", "order.id === picked ? 'paid'");

/** That function, as a person would write it in a .gjs file. */
export const glimmerComponent = (name) => `import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

const eq = (a, b) => a === b;
const next = (index) => index + 1;
const money = (total) => total.toFixed(2);

export default class ${name} extends Component {
  @tracked picked;

  pick = (order) => (this.picked = order.id);

  <template>
    <section class="orders" data-name="${name}">
      <header class={{if @user.isAdmin "admin" "member"}}>
        {{#if @user.avatar}}<img src={{@user.avatar}} alt={{@user.name}} />{{/if}}
        <h2>Orders of {{@user.name}}</h2>
        <p>{{@orders.length}} {{if (eq @orders.length 1) "order" "orders"}}</p>
      </header>
      {{#if @orders.length}}
        <ul>
          {{#each @orders key="id" as |order index|}}
            <li class={{if (eq order.id this.picked) "paid" "due"}}>
              <span class="place">{{next index}}.</span>
              <a href="/orders/{{order.id}}" {{on "click" (fn this.pick order)}}>{{order.title}}</a>
              <b>{{money order.total}}</b>
            </li>
          {{/each}}
        </ul>
      {{else}}
        <p class="empty">Nothing has been ordered yet.</p>
      {{/if}}
      <footer>
        <button type="button" disabled={{eq @orders.length 0}} {{on "click" @onSelect}}>Pay for all</button>
      </footer>
    </section>
  </template>
}
`;
