import { test } from 'node:test';
import { checkSamples } from '../support/check-samples.mjs';
import { installedHost } from '../support/hosts.mjs';

for (const name of (process.env.HOSTS ?? 'classic,vite').split(',')) {
  test(`samples in ${name}`, async (t) => checkSamples(t, await installedHost(name)));
}
