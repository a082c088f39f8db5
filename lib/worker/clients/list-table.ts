import type { Filing } from '@/lib/core/definition/filing';
import type { ReporterFact } from '@/lib/core/definition/reporter';
import { reporterForm } from '@/lib/core/definition/reporter-form';
import { kind, text, withRole, yesNo } from '@/lib/core/fields/kinds';
import { wholeAddress, type Field, type Fields, type Table } from '@/lib/core/fields/table';
import { sheetFile } from '@/lib/output/csv';
import type { OutputFile } from '@/lib/output/file';
import { t, type Language } from '@/lib/values/wording';
import { filingNames } from './filing-names';

/** Headers that an office's own list has, apart by `|`. */
const headers: Record<ReporterFact, string> = {
  name: 'Kunde|Klient|Kundenavn|Klientnavn|Kundens navn|Firma|Firmanavn|Virksomhed|Virksomhedsnavn|Selskab|Selskabsnavn|Client|Client name|Customer|Customer name|Company|Company name',
  number:
    'CVR|CVR-nr.|CVR-nummer|SE|SE-nr.|SE-nummer|CVR/SE|CVR/SE-nr.|CVR/SE-nummer|SE/CVR|SE/CVR-nr.|Momsnr.|Momsnummer|CVR no.|CVR number|SE number|VAT no.|VAT number|Company number',
  street: 'Vejnavn|Gade|Street name',
  building: 'Husnummer|House no.',
  postCode: 'Postnummer|Postal code|Zip|Zip code',
  city: 'Bynavn|Postdistrikt|Town',
  country: 'Landekode|Country code',
  regNumber: 'Pengeinstitutnummer|Bank code',
  contactName: 'Kontakt|Kontaktnavn|Att.|Contact|Contact name',
  phone: 'Tlf.|Tlf.nr.|Telefonnr.|Telefonnummer|Telephone|Phone number|Tel.',
  email: 'Mail|Mailadresse|E-mailadresse|Email address',
};

const words = withRole('words', text(2000));
const tick = kind(
  (written, convention) => (/^[✓✔√☑✅v]\uFE0F?$/iu.test(written) ? { value: true } : yesNo.read(written, convention)),
  {
    options: yesNo.options,
  },
);

const filingsField: Field<string> = {
  label: t('Indberetninger', 'Filings'),
  aliases: [
    'Indberetning',
    'Indberetningstype',
    'Skal indberette',
    'Opgaver',
    'Ydelser',
    'Pligter',
    'Filing',
    'Reports',
    'Services',
  ],
  kind: words,
};

const placeField: Field<string> = {
  label: t('Postnr. og by', 'Post code and city'),
  aliases: ['Postnr./by', 'Postnummer og by', 'Postby', 'Zip/city'],
  kind: words,
};

/** A list of clients as a table to import. Each filing has a tick column under its own id. */
export function clientTable(filings: readonly Filing[]): Table {
  const names = filingNames(filings);
  const fields: Fields = {
    ...Object.fromEntries(
      Object.entries(reporterForm.fields).map(([key, field]) => [
        key,
        { ...field, aliases: headers[key as ReporterFact].split('|') },
      ]),
    ),
    postCodeAndCity: placeField,
    filings: filingsField,
    ...Object.fromEntries(filings.map(({ id, title }) => [id, { label: title, aliases: names.get(id), kind: tick }])),
  };
  const title = t('Kunder', 'Clients');
  return {
    fields,
    sections: [{ fields: Object.keys(fields) }],
    title,
    help: title,
    item: t('kunde', 'client'),
    subject: { label: t('Kunde', 'Client'), name: ['name'], id: 'number' },
    listed: [],
    splits: { wholeAddress: { ...wholeAddress, into: ['street', 'building', 'postCode', 'city'], isAutomatic: true } },
    importing: {
      alternatives: { phone: [['Mobil', 'Mobilnr.', 'Mobile']] },
      headerWords: { number: ['cvr'], filings: ['indberetning', 'filings'], wholeAddress: ['adresse', 'address'] },
    },
  };
}

export function clientTemplate(language: Language): OutputFile {
  const { name, number, regNumber, ...others } = reporterForm.fields;
  const labels = [name, number, filingsField, ...Object.values(others), regNumber].map(({ label }) => label[language]);
  return sheetFile(`${t('kunder', 'clients')[language]}.csv`, [labels]);
}
