import { Fragment, useState } from 'react';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { Alert } from '@/components/shell/Alert';
import { Collapsible } from '@/components/shell/Collapsible';
import { focusHeading } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { useDraft } from '@/components/wizard/context';
import { tableOf } from '@/lib/core/definition/filing';
import { noSource } from '@/lib/core/draft/mapping';
import { westernEncodings } from '@/lib/values/encodings';
import { rowCount } from '@/lib/values/wording';
import type { FileSetView } from '@/lib/worker/import/views';
import { AnswerSelect } from './AnswerSelect';
import { Columns } from './Columns';
import { EncodingChoice, HiddenRowsQuestion } from './FileQuestions';
import { ImportQuestions } from './ImportQuestions';
import { RowValues } from './RowValues';
import { UnlistedPayees } from './UnlistedPayees';
import type { ImportController, FileSetProps } from './use-import';

function FileLine({
  file: { id, name, rows, tables },
  importing,
}: {
  file: FileSetView['files'][number];
  importing: ImportController;
}) {
  const say = useSay();
  const { filing } = useDraft();
  const all = importing.tables;
  const choices = [...all.map((table) => [table]), all];
  return (
    <li>
      <span>
        <strong>{name}</strong> · {say(rowCount(rows))}
      </span>
      {all.length > 1 && (
        <AnswerSelect
          importing={importing}
          aria-label={say(`Indholdet af ${name}`, `The contents of ${name}`)}
          value={all.filter((table) => tables.includes(table)).join()}
          onChange={(value) => importing.answer({ kind: 'file', id, tables: value.split(',') })}
        >
          {choices.map((some) => (
            <option key={some.join()} value={some.join()}>
              {some.map((table) => say(tableOf(filing, table).title)).join(' + ')}
            </option>
          ))}
        </AnswerSelect>
      )}
      <button
        className="link-button"
        onClick={() => {
          importing.answer({ kind: 'file', id, tables: [] });
          focusHeading();
        }}
      >
        {say('Fjern', 'Remove')}
        <span className="sr-only"> {name}</span>
      </button>
    </li>
  );
}

/** A source's texts have the names of columns in quotation marks. */
const withColumnsMarked = (text: string) =>
  text.split(/"([^"]+)"/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

function SourceLine({ set: { source }, onAnswer }: FileSetProps) {
  const say = useSay();
  if (!source) return null;
  const { id, title, assumptions, isUsed } = source;
  const toggle = (
    <button className="link-button" onClick={() => onAnswer({ source: isUsed ? noSource : id })}>
      {isUsed
        ? say('Læs den som en almindelig fil', 'Read it as an ordinary file')
        : say(`Læs den som ${title.da}`, `Read it as ${title.en}`)}
    </button>
  );
  if (!isUsed) return <p>{toggle}</p>;
  return (
    <Collapsible
      title={say(`Genkendt som ${title.da}. Se, hvordan den læses`, `Recognised as ${title.en}. See how it is read`)}
    >
      <ul>
        {assumptions.map((one) => (
          <li key={one.en}>{withColumnsMarked(say(one))}</li>
        ))}
      </ul>
      {toggle}
    </Collapsible>
  );
}

function SheetAndHeader({ set: { key, sheets, sheet, topRows, headerRow }, importing, onAnswer }: FileSetProps) {
  const say = useSay();
  return (
    <Collapsible
      title={
        sheets.length > 1
          ? say('Ark og overskriftsrække', 'Sheet and header row')
          : say('Overskriftsrække', 'Header row')
      }
    >
      {sheets.length > 1 && (
        <FieldFrame id={`sheet-${key}`} label={say('Ark', 'Sheet')}>
          <AnswerSelect
            id={`sheet-${key}`}
            importing={importing}
            value={sheet}
            onChange={(name) => onAnswer({ sheet: name })}
          >
            {sheets.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </AnswerSelect>
        </FieldFrame>
      )}
      <FieldFrame id={`header-${key}`} label={say('Rækken med overskrifterne', 'The row of the headers')}>
        <AnswerSelect
          id={`header-${key}`}
          importing={importing}
          value={String(headerRow)}
          onChange={(row) => onAnswer({ headerRow: Number(row) + 1 })}
        >
          {topRows.map(
            (start, row) =>
              (start || row === headerRow) && (
                <option key={row} value={row}>
                  {row + 1}: {start.slice(0, 80)}
                </option>
              ),
          )}
        </AnswerSelect>
      </FieldFrame>
    </Collapsible>
  );
}

const needsNothing = ({ questions, problems, missing, unknown, valueColumns, files }: FileSetView) =>
  [questions, problems, missing, unknown, valueColumns].every(({ length }) => length === 0) &&
  files.every(
    ({ rows, hiddenRows, encoding }) =>
      rows > 0 && !hiddenRows && (!encoding || westernEncodings.includes(encoding.id)),
  );

interface Props {
  set: FileSetView;
  importing: ImportController;
  /** Whether it is folded to a line as long as it needs no answer. */
  mayFold: boolean;
}

/** The cards for files that have the same headers, and so share their answers. */
export function FileSet({ set, importing, mayFold }: Props) {
  const say = useSay();
  const table = tableOf(useDraft().filing, set.table);
  const props: FileSetProps = {
    set,
    table,
    importing,
    onAnswer: (mapping) => importing.answer({ kind: 'mapping', set: set.key, mapping }),
  };
  const isLocationUnknown = set.questions.some(({ id }) => id === 'sheet' || id === 'header');
  const isEmpty = !isLocationUnknown && set.files.some(({ rows }) => rows === 0);
  const [isFolded, setFolded] = useState(mayFold && needsNothing(set));
  if (isFolded && !needsNothing(set)) setFolded(false);

  return (
    <section className="stack" aria-label={`${say(table.title)}: ${set.files.map(({ name }) => name).join(', ')}`}>
      <Card>
        <div className="import-title">
          <h2 className="surface-title">{say(table.title)}</h2>
          <ul className="entries import-files">
            {set.files.map((file) => (
              <FileLine key={file.id} file={file} importing={importing} />
            ))}
          </ul>
        </div>
        {mayFold && needsNothing(set) && (
          <p className="import-settled">
            {say('Listen kræver ingen svar.', 'The list needs no answers.')}{' '}
            <button className="link-button" aria-expanded={!isFolded} onClick={() => setFolded(!isFolded)}>
              {isFolded ? say('Vis kolonnerne', 'Show the columns') : say('Skjul kolonnerne', 'Hide the columns')}
            </button>
          </p>
        )}
        <SourceLine {...props} />
        {set.isRemembered && (
          <p>
            {say(
              'Filen har samme overskrifter som en tidligere, så dine svar fra dengang er brugt.',
              'The file has the same headers as an earlier one, so Klarfil has used the answers that you gave then.',
            )}
          </p>
        )}
        {isEmpty && (
          <Alert tone="error" tabIndex={-1} data-open>
            {say(
              'Der er ingen rækker under overskrifterne. Vælg en anden overskriftsrække, eller fjern filen.',
              'There are no rows under the headers. Choose another header row, or remove the file.',
            )}
          </Alert>
        )}
        {set.problems.map(({ severity, message }) => (
          <Alert key={message.en} tone={severity} tabIndex={-1} data-open={severity === 'error' || undefined}>
            {say(message)}
          </Alert>
        ))}
        {set.files.map((file) => (
          <Fragment key={file.id}>
            {!isFolded && <EncodingChoice {...props} file={file} />}
            <HiddenRowsQuestion {...props} file={file} />
          </Fragment>
        ))}
        <ImportQuestions {...props} asksValues={!isLocationUnknown} />
      </Card>
      {!isLocationUnknown && !isFolded && (
        <>
          <RowValues {...props} />
          {set.payees && <UnlistedPayees {...props} payees={set.payees} />}
          <Columns {...props}>
            <SheetAndHeader {...props} />
          </Columns>
        </>
      )}
    </section>
  );
}
