import { useHash } from '@/components/shell/hash';

const parts = [
  'draft',
  'start',
  'after',
  'client',
  'period',
  'step',
  'table',
  'row',
  'copy',
  'field',
  'view',
  'back',
] as const;

/**
 * The place in the wizard. It is in the URL's hash, so that Back and reload keep it. It holds no answers.
 * - `start`, `after`, `client` and `period`: how a new draft begins.
 * - `copy`: the row that a new one starts from.
 * - `view=import`: a table's import screen.
 * - `back`: the step that a change returns to.
 */
export type Route = { readonly [Part in (typeof parts)[number]]?: string };

export function hashOf(route: Route): string {
  return `#${new URLSearchParams(parts.flatMap((part) => (route[part] === undefined ? [] : [[part, route[part]]]))).toString()}`;
}

export function useRoute(): Route {
  const search = new URLSearchParams(useHash()?.slice(1));
  return Object.fromEntries(parts.map((part) => [part, search.get(part) ?? undefined]));
}

export function go(route: Route): void {
  window.location.hash = hashOf(route);
}
