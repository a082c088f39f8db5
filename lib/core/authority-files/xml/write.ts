import { recordsHere, type Element } from '@/lib/output/xml-text';
import type { Layout, Values } from './layout';

const textOf = (value: Values[string]) =>
  value === undefined || typeof value === 'object' ? undefined : String(value);

const canBeEmpty = ({ children = [], oneOf, someOf }: Layout) =>
  !oneOf && !someOf && children.every(({ least }) => least === 0);

function build(layout: Layout, values: Values, prefix: string): Element {
  const children = layout.children?.flatMap((child) => occurrences(child, values, prefix)) ?? [];
  const attributes = layout.attributes && Object.keys(layout.attributes).map((name) => [name, textOf(values[name])]);
  return [prefix + layout.name, children, attributes && (Object.fromEntries(attributes) as Element[2])];
}

function occurrences(layout: Layout, values: Values, parentPrefix: string): Element[] {
  const prefix = layout.namespace ? `${layout.namespace.prefix}:` : parentPrefix;
  const value = layout.key ? values[layout.key] : layout.fixedText;
  if (value === recordsHere) return [recordsHere];
  if (typeof value === 'object') return (value as readonly Values[]).map((item) => build(layout, item, prefix));
  if (value !== undefined) return [[prefix + layout.name, String(value)]];
  if (layout.key || layout.text) return [];
  const group = build(layout, values, prefix);
  return (group[1] as Element[]).length > 0 || (layout.least > 0 && canBeEmpty(layout)) ? [group] : [];
}

/**
 * Builds a layout's element from its values. An undefined text is left out. So is a group with nothing in it, unless it
 * is required and valid when empty. `declarations` are further attributes of the element itself, such as `xmlns`.
 */
export function toElement<V>(layout: Layout<V>, values: NoInfer<V>, declarations?: Element[2]): Element {
  const [name, children, attributes] = build(layout, values as Values, '');
  return [name, children, { ...declarations, ...attributes }];
}
