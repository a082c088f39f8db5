import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { xmlFile } from '@/lib/output/xml';
import type { Element } from '@/lib/output/xml-text';
import { operations, type Egu } from '../filing';
import { compareDraft } from '../model/desired-state';
import { orderOf } from '../model/order';
import type { Entry, Placement, Plan, Request } from '../model/register';

const period = ({ start, end }: Entry): Element[] => [
  ['PeriodeStartDato', start ?? ''],
  ['PeriodeSlutDato', end ?? ''],
];

function planElements(plan: Plan): Element[] {
  const { id, status = '', contactName = '', contactPhone = '', contactEmail = '' } = plan;
  const contact: Element[] = [
    ['SammensatNavn', contactName],
    ['TelefonNummerIdentifikator', contactPhone],
    ['EmailAdresseIdentifikator', contactEmail],
  ];
  return [
    ['PlanStatusKode', status],
    ['PlanStruktur', [['PlanIdentifikator', id], ...period(plan), ['KontaktPersonStruktur', contact]]],
  ];
}

function placementElements(placement: Placement): Element[] {
  const { id, planId, status = '', employer = '', agreed = '', nonBonusDays = '' } = placement;
  const agreement: Element[] = [
    ['ArbejdsgiverSEnummerIdentifikator', employer],
    ['IndgaaelseDato', agreed],
    ['IkkeBonusgivendeDageKvantitet', nonBonusDays],
  ];
  return [
    ['PlanElementStatusKode', status],
    ['PlanIdentifikator', planId],
    [
      'PlanElementStruktur',
      [
        ['PlanElementIdentifikator', id],
        ['PlanElementTypeKode', 'PV'],
        ...period(placement),
        ['VirksomhedPraktikStruktur', agreement],
      ],
    ],
  ];
}

const requestElement = ({ action, entry }: Request, xmlns: string | undefined): Element => [
  operations[entry.kind],
  [
    ['InstitutionSEnummerIdentifikator', entry.seNumber ?? ''],
    ['ElevCPRnummerIdentifikator', entry.cpr ?? ''],
    ['IndberetningKode', action],
    ...(entry.kind === 'plan' ? planElements(entry) : placementElements(entry)),
  ],
  { xmlns },
];

/** Of one length, so that the files sort in the order they must be sent. */
export const requestNumber = (index: number, count: number): string =>
  String(index + 1).padStart(Math.max(3, String(count).length), '0');

export function write(data: Data<Egu>): OutputFile[] {
  const { requests } = orderOf(compareDraft(data));
  return requests.map((request, index) => {
    const { kind, name } = request.entry;
    const file = `EGU_${fileStamp(data.now)}_${requestNumber(index, requests.length)}_${kind === 'plan' ? 'plan' : 'praktik'}.xml`;
    return { ...xmlFile(file, requestElement(request, data.details.namespace), 'UTF-8'), memo: { name } };
  });
}
