import type Owner from '@ember/owner';
import { currentInstance } from '../reconciler/current';
import { rootOf } from './root';

export const useOwner = (): Owner => rootOf(currentInstance('useOwner')).owner as Owner;

export function useService(name: string): unknown {
  const instance = currentInstance('useService');
  const service = (rootOf(instance).owner as Partial<Owner>).lookup?.(`service:${name}`);
  if (service === undefined)
    throw new Error(`<${instance.name}> asked for the service "${name}", which does not exist.`);
  return service;
}
