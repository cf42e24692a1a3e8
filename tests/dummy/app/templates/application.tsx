import { LinkTo } from '@ember/routing';

export default function Application() {
  return (
    <>
      <header className="site">
        <h1>ember-cli-jsx-templates</h1>
        <nav>
          <LinkTo route="index">Examples</LinkTo>
          <LinkTo route="todos">Todo app</LinkTo>
        </nav>
      </header>
      <main>
        <Outlet />
      </main>
    </>
  );
}
