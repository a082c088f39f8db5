import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

export const limits = {
  rows: 2_000_000,
  columns: 500,
  cell: 32_767,
  workbook: 50_000_000,
  unpacked: 500_000_000,
  xmlDepth: 64,
};

const pastLimit = (message: Wording) => new Refusal('file.past-limit', message);

export const tooManyRows = () =>
  pastLimit(t('Filen har over 2.000.000 rækker. Del den op.', 'The file has over 2,000,000 rows. Split it up.'));

export const tooManyColumns = (row: number) =>
  pastLimit(
    t(
      `Række ${row} har over 500 kolonner. Slet dem, der ikke skal bruges.`,
      `Row ${row} has over 500 columns. Delete those that are not needed.`,
    ),
  );

export const tooLongCell = (row: number) =>
  pastLimit(
    t(
      `En celle i række ${row} har over 32.767 tegn. Se efter et anførselstegn ("), der ikke er lukket.`,
      `A cell in row ${row} has over 32,767 characters. Look for a quotation mark (") that is not closed.`,
    ),
  );

export const tooLargeWorkbook = () =>
  new Refusal(
    'file.too-large',
    t(
      'Filen fylder over 50 MB, eller over 500 MB udpakket. Gem et ark som CSV, eller pak en zip-fil ud.',
      'The file is over 50 MB, or over 500 MB unpacked. Save a sheet as CSV, or unpack a zip file.',
    ),
  );

export const tooDeepXml = () =>
  pastLimit(t('Filens XML har over 64 niveauer.', "The file's XML is over 64 levels deep."));
