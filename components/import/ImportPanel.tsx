import { useState, type ReactNode } from 'react';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { FileButton } from '@/components/shell/FileButton';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import type { Table } from '@/lib/filing/table';
import type { Convention } from '@/lib/values/convention';
import { rowCount, t } from '@/lib/values/wording';
import type { ImportOutcome } from '@/lib/worker/views';
import { ConventionQuestion } from './ConventionQuestion';

interface Props {
  name: string;
  table: Table;
  /** How many rows an import would replace. */
  replaces: number;
  onImported: (count: number) => void;
  /** Other ways to get rows, shown beside these. */
  children: ReactNode;
}

interface Attempt {
  readonly file: File;
  readonly answers: Partial<Convention>;
  readonly stage: ImportOutcome | { readonly kind: 'confirming' | 'reading' };
}

export function ImportPanel({ name, table, replaces, onImported, children }: Props) {
  const say = useSay();
  const { session, refresh, fail } = useDraft();
  const [attempt, setAttempt] = useState<Attempt>();

  const read = (file: File, answers: Partial<Convention>) => {
    setAttempt({ file, answers, stage: { kind: 'reading' } });
    const finish = async (stage: ImportOutcome) => {
      await refresh();
      setAttempt({ file, answers, stage });
      if (stage.kind === 'imported') onImported(stage.count);
    };
    session.importFile(name, file, answers).then(finish).catch(fail);
  };
  const choose = (file: File) =>
    replaces > 0 ? setAttempt({ file, answers: {}, stage: { kind: 'confirming' } }) : read(file, {});
  const cancel = (
    <button className="link-button" onClick={() => setAttempt(undefined)}>
      {say('Annullér', 'Cancel')}
    </button>
  );

  return (
    <>
      <div className="actions">
        {children}
        <FileButton onChoose={([file]) => choose(file)}>{say('Indlæs CSV-fil', 'Import a CSV file')}</FileButton>
        <button className="link-button" onClick={() => void session.template(name).then(saveFile, fail)}>
          {say('Hent skabelon', 'Download a template')}
        </button>
      </div>
      {attempt?.stage.kind === 'reading' && <Busy doing={t('Læser filen …', 'Reading the file …')} />}
      {attempt?.stage.kind === 'confirming' && (
        <Alert
          tone="warning"
          tabIndex={-1}
          ref={takeFocus}
          title={say('Skal filen erstatte listen?', 'Replace the list with the file?')}
        >
          <p>{say(`Listen har ${rowCount(replaces).da} nu.`, `The list has ${rowCount(replaces).en} now.`)}</p>
          <div className="actions">
            <button className="button button-secondary" onClick={() => read(attempt.file, {})}>
              {say('Erstat listen', 'Replace the list')}
            </button>
            {cancel}
          </div>
        </Alert>
      )}
      {attempt?.stage.kind === 'question' && (
        <ConventionQuestion
          table={table}
          ambiguity={attempt.stage.ambiguity}
          onAnswer={(answer) => read(attempt.file, { ...attempt.answers, ...answer })}
        >
          {cancel}
        </ConventionQuestion>
      )}
      {attempt?.stage.kind === 'refused' && (
        <Alert
          tone="error"
          role="alert"
          title={say(`${attempt.file.name} kunne ikke indlæses`, `${attempt.file.name} could not be imported`)}
        >
          {say(attempt.stage.problem.message)} {say('Kladden er ikke ændret.', 'The draft has not been changed.')}
        </Alert>
      )}
    </>
  );
}
