import { everyOtherValue, skip, type Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import { labelOfTarget } from '@/lib/core/import/columns/targets';
import { importFiles } from '@/lib/core/import/import-files';
import { offersColumnFor, sheetChoice, type Choice, type Question } from '@/lib/core/import/questions/question';
import { visibleSheets } from '@/lib/core/import/sheet/locate';
import { locateSheet } from '@/lib/core/import/sheet/locate-sheet';
import type { Rows } from '@/lib/core/draft/rows';
import { bytesOf } from '@/lib/intake/file-kind';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { danish } from '@/lib/values/convention';
import { t } from '@/lib/values/wording';

export interface ListSheet {
  /** Undefined while a question or a finding is an error. */
  readonly rows?: Rows;
  readonly findings: readonly SheetFinding[];
  readonly choices: readonly Choice[];
  /** Asks which of the unused columns is that one. */
  readonly askFor?: (key: string) => Choice | undefined;
}

/** A column such as "Status" may mark former clients. A draft's import screen has a list of values for this. */
function rowsChoice({ rowsOf, value = '' }: Question): Choice | undefined {
  if (!rowsOf) return undefined;
  const answer = (kind: string, text = value) => ({ rows: { [rowsOf]: { [text]: kind } } });
  return {
    prompt: t(
      `Skal rækkerne med, når der står "${value}" i ${rowsOf}?`,
      `Include the rows that have "${value}" in ${rowsOf}?`,
    ),
    answers: [
      { label: t('Ja', 'Yes'), mapping: answer('keep') },
      { label: t('Nej', 'No'), mapping: answer(skip) },
      { label: t('Ja, og alle de øvrige', 'Yes, and all the rest'), mapping: answer('keep', everyOtherValue) },
    ],
  };
}

/** Reads a file through the same import as a draft's tables. */
export async function readListSheet(file: File, table: Table, mapping: Mapping): Promise<ListSheet> {
  const { located, book } = await locateSheet(
    { name: file.name, bytes: await bytesOf(file) },
    'clients',
    table,
    mapping,
  );
  if (!located) return { findings: [], choices: [sheetChoice(visibleSheets(book))] };

  const { rows, files } = await importFiles([located], {
    table,
    otherwise: danish,
    usesProposals: false,
    isGross: false,
  });
  const questions = files
    .flatMap((one) => one.questions)
    .map((one) => ({ ...one, choice: one.choice ?? rowsChoice(one) }));
  const findings = [...questions.filter(({ choice }) => !choice), ...(rows.source?.findings ?? [])];
  const choices = questions.flatMap(({ choice }) => choice ?? []);

  const askFor = (key: string) => {
    const answers = files
      .flatMap(({ columns }) => columns.filter(({ target, samples }) => !target && samples.length > 0))
      .map(({ name }) => ({ label: t(name, name), mapping: { columns: { [name]: key } } }));
    const { da, en } = labelOfTarget(table, key);
    const prompt = t(`Hvilken kolonne er ${da}?`, `Which column is ${en}?`);
    return offersColumnFor(questions, key) || answers.length === 0 ? undefined : { prompt, answers };
  };
  const isOpen = [...questions, ...findings].some(({ severity }) => severity === 'error');
  return { rows: isOpen ? undefined : rows, findings, choices, askFor };
}
