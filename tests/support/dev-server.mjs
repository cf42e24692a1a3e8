import { openPage } from './browser.mjs';
import { freePort, start } from './process.mjs';

/** Vite's dev server and a page, until the end of a test. */
export async function devServer(t, host) {
  const port = await freePort();
  const server = start(`vite --host 127.0.0.1 --port ${port} --strictPort`, host.folder);
  const browser = await openPage();
  t.after(() => Promise.all([server.stop(), browser.close()]));
  // Vite 7 takes minutes to bundle the large packages before the first page.
  browser.page.setDefaultNavigationTimeout(360_000);
  await server.prints(/Local:/);
  return { ...browser, server, url: `http://127.0.0.1:${port}` };
}
