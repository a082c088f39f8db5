import { Fragment } from 'react';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { Alert } from '@/components/shell/Alert';
import { Collapsible } from '@/components/shell/Collapsible';
import { focusHeading } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { tableOf } from '@/lib/core/definition/filing';
import { noSource } from '@/lib/core/draft/mapping';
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
    <>
      <p className="import-settled">{say(`Genkendt som ${title.da}.`, `Recognised as ${title.en}.`)}</p>
      <p className="muted">
        {assumptions.map((one) => say(one)).join(' ')} {toggle}
      </p>
    </>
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

/** The cards for files that have the same headers, and so share their answers. */
export function FileSet({ set, importing }: { set: FileSetView; importing: ImportController }) {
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

  return (
    <section className="import-set" aria-label={`${say(table.title)}: ${set.files.map(({ name }) => name).join(', ')}`}>
      <div className="import-card">
        <h2 className="h3">{say(table.title)}</h2>
        <ul className="import-files">
          {set.files.map((file) => (
            <FileLine key={file.id} file={file} importing={importing} />
          ))}
        </ul>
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
            <EncodingChoice {...props} file={file} />
            <HiddenRowsQuestion {...props} file={file} />
          </Fragment>
        ))}
        <ImportQuestions {...props} asksValues={!isLocationUnknown} />
      </div>
      {!isLocationUnknown && (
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
