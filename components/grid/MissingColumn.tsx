import { useState } from 'react';
import { ColumnValue } from '@/components/import/ColumnValue';
import { Alert } from '@/components/shell/Alert';
import { focusHeading } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { headerOf, type Field } from '@/lib/core/fields/table';

/** A required column that the imported file lacks. No cell shows this error, so it is shown and fixed here. */
export function MissingColumn({ name, column, field }: { name: string; column: string; field: Field }) {
  const say = useSay();
  const { session, change, fail } = useDraft();
  const [value, setValue] = useState('');
  const { da, en } = headerOf(field);

  const fillIn = async () => {
    if (!value.trim()) return document.getElementById(`constant-${column}`)?.focus();
    focusHeading();
    await change(session.replaceInColumn(name, column, '', value));
  };

  return (
    <Alert tone="error" title={say(`Filen har ingen kolonne med ${da}`, `The file has no column for ${en}`)}>
      <p>
        {say(
          'Er værdien den samme i alle rækker, kan du give den her. Ellers må du vælge kolonnen under indlæsningen.',
          'If the value is the same in all rows, you can give it here. Otherwise choose its column in the import.',
        )}
      </p>
      <form
        className="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          fillIn().catch(fail);
        }}
      >
        <ColumnValue id={`constant-${column}`} field={field} value={value} onChange={setValue} />
        <button className="button button-secondary">
          {say('Brug i alle rækker', 'Use in all rows')}
          <span className="sr-only">: {say(da, en)}</span>
        </button>
      </form>
    </Alert>
  );
}
