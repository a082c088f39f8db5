import type Big from 'big.js';
import { toElement } from '@/lib/core/authority-files/xml/write';
import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { xmlFile } from '@/lib/output/xml';
import { danishTime } from '@/lib/values/calendar';
import { zero } from '@/lib/values/number';
import type { DaBarsel } from '../filing';
import { reportOf } from '../model/from-draft';
import { totalOf } from '../model/report';
import { layout } from './layout';

/** Øre, zero-padded to nine characters including any minus. A total may be longer. */
function oere(kroner: Big = zero): string {
  const digits = kroner.abs().times(100).toFixed(0);
  return kroner.lt(0) ? `-${digits.padStart(8, '0')}` : digits.padStart(9, '0');
}

/** Twenty digits of Danish time, the last six being fractions of a second. */
const deliveryId = (now: Date) => `${danishTime(now).replace(/\D/g, '')}${now.toISOString().slice(20, 23)}000`;

export function write(data: Data<DaBarsel>): OutputFile[] {
  const { details, now } = data;
  const { entries } = reportOf(data);
  const total = oere(totalOf(entries));

  const root = toElement(layout, {
    supplierCvr: details.supplierCvr,
    payrollSystem: details.payrollSystem ?? '',
    deliveryId: deliveryId(now),
    seNumber: details.seNumber,
    reportType: details.nilReport ? 2 : 1,
    year: details.year,
    quarter: details.quarter,
    entries: entries.map(({ cpr, period, name = '', contribution, atp }) => ({
      cpr,
      year: period?.year,
      quarter: period?.quarter,
      name,
      contribution: oere(contribution),
      atp: oere(atp),
    })),
    activeEmployees: details.activeEmployees,
    employerEntryCount: entries.length,
    employerTotal: total,
    employerCount: 1,
    entryCount: entries.length,
    total,
  });
  const name = `DA-Barsel_${details.year}-K${details.quarter}_${details.seNumber}_${fileStamp(now)}.xml`;
  return [xmlFile(name, root, 'ISO-8859-1')];
}
