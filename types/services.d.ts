import type Owner from '@ember/owner';
import type Service from '@ember/service';
import type { Registry } from '@ember/service';

/** The registry also takes any string, which says nothing about the service. */
type RegisteredName = keyof { [Name in keyof Registry as string extends Name ? never : Name]: unknown };

/** The service of that name, typed by Ember's registry. The component follows what it reads of its tracked fields. */
export function useService<Name extends RegisteredName>(name: Name): Registry[Name];
/** The service of that name, typed by the type argument: `useService<Cart>('cart')`. */
export function useService<Instance extends object = Service>(name: string): Instance;

/** The application or engine that renders the component. */
export function useOwner(): Owner;

export {};
