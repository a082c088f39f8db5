import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import type { Importing } from './use-import';

/** The files that the rows came from, and the way back to the answers about them. */
export function ImportedFiles({ importing }: { importing: Importing }) {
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
