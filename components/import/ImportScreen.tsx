import { Radios } from '@/components/fields/choices';
import { Alert } from '@/components/shell/Alert';
import { Collapsible } from '@/components/shell/Collapsible';
import { DropZone } from '@/components/shell/DropZone';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { tableOf } from '@/lib/core/definition/filing';
import { rowCount, t } from '@/lib/values/wording';
import type { FileSetView, ImportView } from '@/lib/worker/import/views';
import { usePendingAnswer } from './AnswerSelect';
import { FileSet } from './FileSet';
import { Refusals } from './Progress';
import { Totals } from './Totals';
import type { ImportController } from './use-import';
import './import.css';
import './value-table.css';
import './totals.css';

function ExistingRowsQuestion({
  importing,
  table,
  count,
  answer,
}: { importing: ImportController } & ImportView['existingRows'][number]) {
  const say = useSay();
  const { filing } = useDraft();
  const [chosen, show] = usePendingAnswer(importing, answer ?? '');
  const { title } = tableOf(filing, table);
  const options = [
    { value: 'replace', label: t('Erstat listen', 'Replace the list') },
    { value: 'add', label: t('Føj til listen', 'Add to the list') },
  ];
  return (
    <div className="surface">
      <fieldset className="import-question" data-open={!answer || undefined}>
        <legend className="form-label">
          {say(
            `${title.da} har ${rowCount(count).da} i forvejen. Hvad skal filen gøre?`,
            `${title.en} has ${rowCount(count).en} already. What should the file do?`,
          )}
        </legend>
        <div className="import-answers">
          <Radios
            id={`present-${table}`}
            options={options}
            chosen={chosen || undefined}
            onChange={(value) => {
              show(value);
              importing.answer({ kind: 'present', table, answer: value === 'add' ? 'add' : 'replace' });
            }}
          />
        </div>
      </fieldset>
    </div>
  );
}

/** Shows how the files were read, asks the open questions, and shows the resulting totals. */
export function ImportScreen({ importing, view }: { importing: ImportController; view: ImportView }) {
  const say = useSay();
  const { filing, session, overview, fail } = useDraft();
  const files = new Set(view.sets.flatMap((set) => set.files.map(({ id }) => id)));
  const emptyTables = importing.tables.filter(
    (name) => !view.counts[name] && !overview.tables[name]?.count && !view.sets.some((set) => set.table === name),
  );
  const payeeList = emptyTables.find((name) =>
    view.sets.some((set) => tableOf(filing, set.table).importing?.payments?.payee.table === name),
  );
  const isPayments = ({ table }: FileSetView) => tableOf(filing, table).importing?.payments !== undefined;
  const saveMapping = () => session.imports.mappingFile().then((file) => file && saveFile(file), fail);

  return (
    <div className="import-screen">
      <StepHeading key="import">
        {files.size > 1
          ? say('Sådan læses filerne', 'How the files are read')
          : say('Sådan læses filen', 'How the file is read')}
      </StepHeading>
      <Refusals refused={importing.refused} />
      <div className="with-aside is-top-aligned import-layout">
        <div className="stack import-cards">
          {view.existingRows.map((existing) => (
            <ExistingRowsQuestion key={existing.table} importing={importing} {...existing} />
          ))}
          {view.sets.map((set) => (
            <FileSet
              key={`${set.key} ${set.sheet} ${set.headerRow}`}
              set={set}
              importing={importing}
              mayFold={!isPayments(set) && view.sets.some(isPayments)}
            />
          ))}
          {payeeList && (
            <Alert tone="note">
              {say(
                `${tableOf(filing, payeeList).title.da} mangler endnu. Slip listen her, eller tast den senere. Den behøver kun id, navn, nummer og adresse.`,
                `${tableOf(filing, payeeList).title.en} are still missing. Drop the list here, or type it later. It needs only an id, a name, a number and an address.`,
              )}
            </Alert>
          )}
          <DropZone className="actions" onDrop={importing.add}>
            <FileButton multiple onChoose={importing.add}>
              {say('Tilføj en fil mere', 'Add another file')}
            </FileButton>
            <span className="muted">
              {say('eller slip den hvor som helst her på siden.', 'or drop it anywhere on this page.')}
            </span>
          </DropZone>
          <Collapsible title={say('Bruger du Klarfil fra kommandolinjen?', 'Do you use Klarfil on the command line?')}>
            <button className="link-button" onClick={() => void saveMapping()}>
              {say('Gem svarene til kommandolinjen', 'Save the answers for the command line')}
            </button>
          </Collapsible>
        </div>
        <Totals importing={importing} view={view} />
      </div>
    </div>
  );
}
