import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { xmlFile } from '@/lib/output/xml';
import type { Element } from '@/lib/output/xml-text';
import { danishTime } from '@/lib/values/calendar';
import { sum, zero } from '@/lib/values/number';
import type { DaBarsel } from '../filing';
import { reportOf } from '../model/contributions';
import type { Entry } from '../model/report';

/** Øre in nine characters, the first being the minus if there is one. A total grows if it must. */
function oere(kroner: Big = zero): string {
  const digits = kroner.abs().times(100).toFixed(0);
  return kroner.lt(0) ? `-${digits.padStart(8, '0')}` : digits.padStart(9, '0');
}

/** Twenty digits of Danish time, the last six being fractions of a second. */
const deliveryId = (now: Date) => `${danishTime(now).replace(/\D/g, '')}${now.toISOString().slice(20, 23)}000`;

const entryElement = ({ cpr = '', period, name = '', contribution, atp }: Entry): Element => [
  'medarbejderindberetning',
  [
    ['cprNr', cpr],
    ['indbAar', period?.year ?? ''],
    ['indbKvt', period?.quarter ?? ''],
    ['medarbNvn', name],
    ['barBlb', oere(contribution)],
    ['atpBlb', oere(atp)],
    ['tilmeldKod', ''],
  ],
];

export function write(data: Data<DaBarsel>): OutputFile[] {
  const { details, now } = data;
  const { entries } = reportOf(data);
  const total = oere(sum(entries.map(({ contribution = zero }) => contribution)));

  const employer: Element[] = [
    [
      'virksomhedsStartInfo',
      [
        ['seNr', details.seNumber],
        ['indbTyp', details.nilReport ? 2 : 1],
        ['indbAar', details.year],
        ['indbKvt', details.quarter],
      ],
    ],
    ['medarbejderindberetninger', entries.map(entryElement)],
    [
      'virksomhedsSlutInfo',
      [
        ['aktivMedarbAnt', details.activeEmployees],
        ['arbMedarbIndbTot', entries.length],
        ['arbBarBlbTot', total],
      ],
    ],
  ];
  const delivery: Element[] = [
    ['filleveranceType', 'FilIndberetningKvartal'],
    [
      'startInfo',
      [
        ['datalevNr', details.supplierCvr],
        ['modtagerId', 'DAB'],
        ['loenSyst', details.payrollSystem ?? ''],
        ['leveranceId', deliveryId(now)],
      ],
    ],
    ['indberetningsdata', [['arbejdsgiverIndberetning', employer]]],
    [
      'slutInfo',
      [
        ['arbTot', 1],
        ['medarbIndbTot', entries.length],
        ['barBlbTot', total],
      ],
    ],
  ];
  const name = `DA-Barsel_${details.year}-K${details.quarter}_${details.seNumber}_${fileStamp(now)}.xml`;
  return [xmlFile(name, ['filleverance', delivery], 'ISO-8859-1')];
}
