import type { Layout } from '@/lib/core/authority-files/xml/layout';
import { ifReadable } from '@/lib/core/draft/record';
import { childrenOf, type XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import { isBeneficiary, isOfDepot, periodsOf, type Account, type Line } from '../model/account';
import { fieldOfKey } from '../xml/field-of-key';
import type { FaultyField } from './parse';

// Leads an answer's identification of an element, which the schema only says may be an XPath, to a row and a column.

interface PathStep {
  readonly name: string;
  /** From 0. Undefined where the path gives none. */
  readonly index?: number;
}

/** Takes `a:Name[2]`, `{uri}Name[2]` and `*[local-name()='Name'][2]` alike. */
function stepsOf(path: string): PathStep[] {
  const steps = path.replace(/https?:[^\s}'"]*/g, '').split('/');
  return steps.flatMap((step) => {
    const name = /\p{Lu}[\p{L}\d]+/u.exec(step.replace(/\w+:/, ''))?.[0];
    const position = /\[(\d+)\]/.exec(step)?.[1];
    return name ? { name, index: position ? Number(position) - 1 : undefined } : [];
  });
}

/** By `parent/name`, and by the name alone for a path that has no more. */
const keysIn = memoize((root: Layout) => {
  const keys = new Map<string, string>();
  const visit = (parent: Layout) => {
    for (const child of parent.children ?? []) {
      const { name, key, text } = child;
      if (key && text) keys.set(`${parent.name}/${name}`, key).set(name, keys.get(name) ?? key);
      visit(child);
    }
  };
  visit(root);
  return keys;
});

export function keyOf({ path }: FaultyField, layout: Layout): string | undefined {
  const names = stepsOf(path).map(({ name }) => name);
  const key = keysIn(layout).get(names.slice(-2).join('/')) ?? keysIn(layout).get(names.at(-1) ?? '');
  return key && (fieldOfKey[key] ?? key);
}

const isParty = ({ name }: PathStep) => /^(?:Kontohaver|Rentenyder)Oplysninger$/.test(name);

const leavesOf = (element: XmlElement): string[] =>
  element.children.length > 0 ? element.children.flatMap(leavesOf) : [element.text];

/** The texts of the party that the path leads to in the sent report. */
function sentParty(steps: readonly PathStep[], root: XmlElement | undefined): string[] {
  if (!steps.some(isParty)) return [];
  let element = root;
  for (const { name, index = 0 } of steps.slice(steps[0]?.name === root?.name ? 1 : 0, steps.findIndex(isParty) + 1))
    element = childrenOf(element, name)[index];
  return element ? leavesOf(element) : [];
}

function isNamedIn({ known }: Line, texts: readonly (string | undefined)[]): boolean {
  const names = known.holderNumber ? [known.holderNumber] : [known.firstName, known.lastName, known.companyName];
  return names.some(Boolean) && names.every((name) => !name || texts.includes(name));
}

/** The lines of the period that the path names, in the order in which they are written. */
function linesOfPeriod(account: Account, steps: readonly PathStep[]): readonly Line[] | undefined {
  const period = steps.find(({ name }) => name === 'Kontoperiode');
  const isDepot = steps.some(({ name }) => name === 'Depothaver');
  return period && ifReadable(() => periodsOf(account).filter((one) => isOfDepot(one) === isDepot)[period.index ?? 0]);
}

/**
 * Rows may have moved since the report was sent, so a holder is found by its number or name where it can be. Otherwise
 * it is found by its position, and is not certain.
 */
export function lineOf(account: Account, field: FaultyField, sent?: XmlElement): { line: Line; isCertain: boolean } {
  if (account.length === 1) return { line: account[0], isCertain: true };
  const steps = stepsOf(field.path);
  const party = steps.find(isParty);
  const wantsBeneficiary = party?.name === 'RentenyderOplysninger';
  const inPeriod = linesOfPeriod(account, steps) ?? account;
  const lines = inPeriod.filter((line) => !party || !!ifReadable(() => isBeneficiary(line)) === wantsBeneficiary);

  const texts = [field.value, ...field.path.split(/\D+/), ...sentParty(steps, sent)];
  const named = lines.find((line) => isNamedIn(line, texts));
  const line = named ?? lines[party?.index ?? 0] ?? account[0];
  return { line, isCertain: !party || named !== undefined || lines.length === 1 };
}
