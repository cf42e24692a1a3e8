import { test } from 'node:test';
import { checkSamples } from '../support/check-samples.mjs';
import { chosenHosts, installedHost } from '../support/hosts.mjs';

for (const name of chosenHosts) {
  test(`samples in ${name}`, async (t) => checkSamples(t, await installedHost(name)));
}
