import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import type { ImportController } from './use-import';

/** Lists the imported files, with a button that reopens the import screen. */
export function ImportedFiles({ importing }: { importing: ImportController }) {
  const say = useSay();
  const { overview } = useDraft();
  const names = [...new Set(importing.tables.flatMap((name) => overview.tables[name]?.files ?? []))];
  if (names.length === 0 || importing.work) return null;
  return (
    <p className="row-actions imported-files">
      <span className="muted">
        {say('Indlæst fra', 'Imported from')} {names.join(', ')}
      </span>
      <button className="link-button" onClick={() => importing.open()}>
        {say('Se eller ret, hvordan det er læst', 'See or change how it was read')}
      </button>
    </p>
  );
}
