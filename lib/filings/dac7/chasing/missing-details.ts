import type { Data } from '@/lib/core/draft/data';
import { headerOf } from '@/lib/core/fields/table';
import type { Export } from '@/lib/core/results/export';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp } from '@/lib/output/file';
import { dayFirst } from '@/lib/values/calendar';
import { t, type Language } from '@/lib/values/wording';
import { sellers } from '../fields/sellers';
import type { Dac7 } from '../filing';
import type { AskableKey } from './lacking';
import { adviceFor, nextStepOf, sellersToChase, type Incomplete } from './standing';
import { idWithoutCpr, nameWithoutCpr } from './without-cpr';

const headers = [
  t('Sælger-id', 'Seller id'),
  t('Navn', 'Name'),
  t('Række', 'Row'),
  t('Mangler', 'Missing'),
  t('Ser forkert ud', 'Looks wrong'),
  t('E-mail', 'Email'),
  t('Næste skridt', 'Next step'),
  t('De 60 dage udløber', 'The 60 days end'),
];

function lineOf(standing: Incomplete, language: Language) {
  const { candidate, lacking, wrong, email = '', due } = standing;
  const { seller, rows } = candidate;
  const names = (keys: readonly AskableKey[]) => keys.map((key) => headerOf(sellers.fields[key])[language]).join(', ');
  return [
    idWithoutCpr(seller),
    nameWithoutCpr(seller),
    String(rows[0].rowNumber),
    names(lacking),
    names(wrong),
    email,
    adviceFor[nextStepOf(standing)][language],
    due.lastDay ? dayFirst(due.lastDay) : '',
  ];
}

/** It names the fields but not their values, so that the list can be passed on with no CPR number in it. */
export const missingDetails: Export<Data<Dac7>> = {
  id: 'missing-details',
  title: t('Sælgere, der skal rykkes', 'Sellers to chase'),
  help: t(
    'En liste over de sælgere, hvis oplysninger mangler eller ser forkerte ud, hvad du skal spørge dem om, og hvad næste skridt er. Skriv en sælgers e-mail, så laver Klarfil også mailen.',
    "A list of the sellers whose details are missing or look wrong, what to ask them for, and what is due next. Enter a seller's email, and Klarfil writes the message too.",
  ),
  needsValidData: false,
  files(data, findings, language) {
    const lines = sellersToChase(data, findings).map((standing) => lineOf(standing, language));
    const name = `DAC7_${t('manglende-oplysninger', 'missing-details')[language]}_${fileStamp(data.now)}.csv`;
    return lines.length > 0
      ? [{ label: name, file: sheetFile(name, [headers.map((header) => header[language]), ...lines]) }]
      : [];
  },
};
