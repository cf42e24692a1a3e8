import type Owner from '@ember/owner';
import { currentInstance } from '../renderer/current';

export const useOwner = (): Owner => currentInstance('useOwner').root.owner as Owner;

export function useService(name: string): unknown {
  const instance = currentInstance('useService');
  const service = (instance.root.owner as Owner).lookup(`service:${name}`);
  if (service === undefined) throw new Error(`${instance.name} asked for the service "${name}", which does not exist.`);
  return service;
}
