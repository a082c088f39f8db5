import { recordsHere, type Element } from '@/lib/output/xml-text';
import type { Layout, Text, Values } from './layout';

const canBeEmpty = ({ children = [], oneOf, someOf }: Layout) =>
  !oneOf && !someOf && children.every(({ least }) => least === 0);

function build({ name, children = [], attributes }: Layout, values: Values, prefix: string) {
  const content: Element[] = [];
  for (const child of children) append(content, child, values, prefix);
  const texts = attributes && Object.keys(attributes).map((key) => [key, (values[key] as Text)?.toString()] as const);
  return [prefix + name, content, texts && Object.fromEntries(texts)] as const;
}

function append(siblings: Element[], layout: Layout, values: Values, parentPrefix: string): void {
  const prefix = layout.namespace ? `${layout.namespace.prefix}:` : parentPrefix;
  const value = layout.key ? values[layout.key] : layout.fixedText;
  if (value === recordsHere) siblings.push(recordsHere);
  else if (typeof value === 'object') for (const item of value) siblings.push(build(layout, item as Values, prefix));
  else if (value !== undefined) siblings.push([prefix + layout.name, String(value)]);
  else if (!layout.key && !layout.text) {
    const group = build(layout, values, prefix);
    if (group[1].length > 0 || (layout.least > 0 && canBeEmpty(layout))) siblings.push(group);
  }
}

/**
 * Builds a layout's element from its values. An undefined text is left out. So is a group with nothing in it, unless it
 * is required and valid when empty. `declarations` are further attributes of the element itself, such as `xmlns`.
 */
export function toElement<V>(layout: Layout<V>, values: NoInfer<V>, declarations?: Element[2]): Element {
  const [name, children, attributes] = build(layout, values as Values, '');
  return [name, children, { ...declarations, ...attributes }];
}
