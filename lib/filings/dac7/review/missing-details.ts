import type { Data } from '@/lib/core/draft/data';
import { headerOf, type Fields } from '@/lib/core/fields/table';
import type { Export } from '@/lib/core/results/export';
import { groupBy } from '@/lib/core/rules/groups';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp } from '@/lib/output/file';
import { t } from '@/lib/values/wording';
import { sellers } from '../fields/sellers';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported } from '../model/candidates';
import { displayName } from '../model/report';

/** The fields that only the seller can supply. */
const sellerSuppliedKeys =
  /^(?:firstName|lastName|companyName|tin|birth|street|building|postCode|city|country|account$|registration$|property(?:City|Country)$)/;

const headers = [
  t('Sælger-id', 'Seller id'),
  t('Navn', 'Name'),
  t('Række', 'Row'),
  t('Mangler', 'Missing'),
  t('Ser forkert ud', 'Looks wrong'),
];

const fields: Fields = sellers.fields;

/** It names the fields but not their values, so that the list can be passed on with no CPR number in it. */
export const missingDetails: Export<Data<Dac7>> = {
  id: 'missing-details',
  title: t('Sælgere, der skal rykkes', 'Sellers to chase'),
  help: t(
    'En liste over de sælgere, hvis oplysninger mangler eller ser forkerte ud, og hvad du skal spørge dem om.',
    'A list of the sellers whose details are missing or look wrong, and what to ask them for.',
  ),
  needsValidData: false,
  files(data, findings, language) {
    const byRow = groupBy(findings, ({ severity, code, place }) =>
      severity !== 'note' &&
      place?.table === 'sellers' &&
      sellerSuppliedKeys.test(place.key ?? '') &&
      !/csv|formula|abroad|post-code/.test(code)
        ? String(place.row)
        : undefined,
    );
    const lines = (byRow.size > 0 ? candidatesOf(data) : []).filter(isReported).flatMap(({ rows, seller }) => {
      const found = rows.flatMap((row) => byRow.get(String(row.at().row)) ?? []);
      const names = (isMissing: boolean) => {
        const keys = new Set(found.filter(({ value }) => !value === isMissing).map(({ place }) => place?.key ?? ''));
        return [...keys].flatMap((key) => (fields[key] ? headerOf(fields[key])[language] : [])).join(', ');
      };
      return found.length > 0
        ? [[seller.sellerId ?? '', displayName(seller), String(rows[0].rowNumber), names(true), names(false)]]
        : [];
    });
    const name = `DAC7_${t('manglende-oplysninger', 'missing-details')[language]}_${fileStamp(data.now)}.csv`;
    return lines.length > 0
      ? [{ label: name, file: sheetFile(name, [headers.map((header) => header[language]), ...lines]) }]
      : [];
  },
};
