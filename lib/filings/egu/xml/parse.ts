import { dayInXml, placeOfElement, shapeProblems, unqualified } from '@/lib/core/authority-files/xml-shape';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { isError } from '@/lib/core/rules/problems';
import type { XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Problem } from '@/lib/values/problem';
import { placementStatuses, planStatuses } from '../fields/kinds';
import { operations } from '../filing';
import type { Entry, Placement, Plan } from '../model/register';
import { integerIn, numberOf, placementShape, planShape } from './shape';

/** A request file, read as far as it can be. */
export interface ParsedRequest {
  readonly file: string;
  readonly action?: string;
  readonly entry: Entry;
  /** Where it departs from the format. */
  readonly problems: readonly Problem[];
}

const spellings = new Map([
  ['TelefonnummerIdentifikator', 'TelefonNummerIdentifikator'],
  ['EmailAdressIdentifikator', 'EmailAdresseIdentifikator'],
]);

const allIn = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(allIn)];

const commonNames = {
  seNumber: 'InstitutionSEnummerIdentifikator',
  cpr: 'ElevCPRnummerIdentifikator',
  action: 'IndberetningKode',
  planId: 'PlanIdentifikator',
  start: 'PeriodeStartDato',
  end: 'PeriodeSlutDato',
  contactName: 'SammensatNavn',
  contactPhone: 'TelefonNummerIdentifikator',
  contactEmail: 'EmailAdresseIdentifikator',
  employer: 'ArbejdsgiverSEnummerIdentifikator',
  agreed: 'IndgaaelseDato',
  nonBonusDays: 'IkkeBonusgivendeDageKvantitet',
};
const planNames = { ...commonNames, id: 'PlanIdentifikator', status: 'PlanStatusKode' };
const placementNames = { ...commonNames, id: 'PlanElementIdentifikator', status: 'PlanElementStatusKode' };

const parse = memoize((file: FinishedFile): ParsedRequest[] => {
  if (!('xml' in file)) return [];
  const root = unqualified(file.xml.root, (name) => spellings.get(name));
  const isPlan = root.name === operations.plan;
  const [names, shape] = isPlan ? [planNames, planShape] : [placementNames, placementShape];
  const elements = new Map(allIn(root).map((element) => [element.name, element]));
  const text = (key: keyof typeof names) => elements.get(names[key])?.text;

  const id = text('id') ?? '';
  const common = {
    id,
    name: file.memo?.name ?? id,
    seNumber: text('seNumber'),
    cpr: /^\d{10}$/.exec(text('cpr') ?? '')?.[0],
    start: dayInXml(text('start')),
    end: dayInXml(text('end')),
    at: (key: keyof typeof names) => placeOfElement(file.name, elements.get(names[key]) ?? root),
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
  const problems = shapeProblems(file.name, root, shape).map((problem) =>
    isError(problem) ? { authorityCode: numberOf(problem), ...problem } : problem,
  );
  return [{ file: file.name, action: text('action'), entry: isPlan ? plan() : placement(), problems }];
});

export const parseRequest = (files: readonly FinishedFile[]): ParsedRequest[] => files.flatMap((file) => parse(file));
