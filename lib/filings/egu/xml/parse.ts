import { layoutProblems } from '@/lib/core/authority-files/xml/check';
import { keyedElement, type Layout, type ValuesOf } from '@/lib/core/authority-files/xml/layout';
import { normalised, placeOfElement } from '@/lib/core/authority-files/xml/read';
import { dayInXml } from '@/lib/core/authority-files/xml/text-checks';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { isError } from '@/lib/core/rules/problems';
import type { XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Problem } from '@/lib/values/problem';
import { placementStatuses, planStatuses } from '../fields/kinds';
import type { Entry, Placement, Plan } from '../model/register';
import { authorityCodeOf, integerIn, placementLayout, planLayout } from './layout';
import { messagesIn } from './recognise';

/** A request, read as far as it can be. */
export interface ParsedRequest {
  readonly file: string;
  readonly action?: string;
  readonly entry: Entry;
  /** Violations of the layout. */
  readonly problems: readonly Problem[];
}

const spellings = new Map([
  ['TelefonnummerIdentifikator', 'TelefonNummerIdentifikator'],
  ['EmailAdressIdentifikator', 'EmailAdresseIdentifikator'],
  ['IkkeBonusGivendeDageKvantitet', 'IkkeBonusgivendeDageKvantitet'],
]);

const selfAndDescendants = (element: XmlElement): XmlElement[] => [
  element,
  ...element.children.flatMap(selfAndDescendants),
];

type RequestValues = ValuesOf<typeof planLayout | typeof placementLayout>;

function parse(file: FinishedFile, message: XmlElement): ParsedRequest {
  const root = normalised(message, (name) => spellings.get(name));
  const isPlan = root.name === planLayout.name;
  const layout: Layout<RequestValues> = isPlan ? planLayout : placementLayout;
  // Elements are found by name alone, so that a misplaced one is still read.
  const elements = new Map(selfAndDescendants(root).map((element) => [element.name, element]));
  const find = (key: keyof RequestValues) => elements.get(keyedElement(layout, key).layout.name);
  const text = (key: keyof RequestValues) => find(key)?.text;

  const id = text('id') ?? '';
  const common = {
    id,
    name: file.memo?.name ?? id,
    seNumber: text('seNumber'),
    cpr: /^\d{10}$/.exec(text('cpr') ?? '')?.[0],
    start: dayInXml(text('start')),
    end: dayInXml(text('end')),
    at: (key: keyof RequestValues) => placeOfElement(file.name, find(key) ?? root),
  };
  const plan = (): Plan => ({
    ...common,
    kind: 'plan',
    status: planStatuses.find(({ value }) => value === text('status'))?.value,
    contactName: text('contactName'),
    contactPhone: text('contactPhone'),
    contactEmail: text('contactEmail'),
  });
  const placement = (): Placement => ({
    ...common,
    kind: 'placement',
    planId: text('planId') ?? '',
    status: placementStatuses.find(({ value }) => value === text('status'))?.value,
    employer: text('employer'),
    agreed: dayInXml(text('agreed')),
    nonBonusDays: integerIn(text('nonBonusDays')),
  });
  const problems = layoutProblems(file.name, root, layout).map((problem) =>
    isError(problem) ? { authorityCode: authorityCodeOf(problem), ...problem } : problem,
  );
  return { file: file.name, action: text('action'), entry: isPlan ? plan() : placement(), problems };
}

const requestsIn = memoize((file: FinishedFile) => messagesIn(file).map((message) => parse(file, message)));

export const parseRequests = (files: readonly FinishedFile[]): ParsedRequest[] =>
  files.flatMap((file) => requestsIn(file));
