import { notASheet } from '@/lib/intake/file-kind';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

export const passwordProtected = () =>
  new Refusal(
    'file.password',
    t(
      'Filen er låst med en adgangskode. Gem en kopi uden kode, og vælg den.',
      'The file is locked with a password. Save a copy with none, and choose that.',
    ),
  );

export const hasDoctype = () =>
  new Refusal(
    'xml.doctype',
    t(
      'Filen har en DOCTYPE, som regneark ikke bruger. Gem den igen fra dit regneark.',
      'The file has a DOCTYPE, which spreadsheets do not use. Save it again from your spreadsheet.',
    ),
  );

export const hasNoTable = () => notASheet(t('XML eller HTML uden en tabel', 'XML or HTML with no table in it'));

export const cutShort = () =>
  new Refusal(
    'file.cut-short',
    t(
      'Filen slutter midt i en række, så noget af den mangler nok. Hent eller gem den igen.',
      'The file ends in the middle of a row, so it has probably been cut short. Download or save it again.',
    ),
  );

/** Any error from reading a workbook that is not a refusal already means that the file is damaged. */
export const refusalFor = (thrown: unknown): Refusal =>
  thrown instanceof Refusal
    ? thrown
    : notASheet(
        t('beskadiget, eller en anden slags zip- eller Office-fil', 'damaged, or another kind of zip or Office file'),
      );
