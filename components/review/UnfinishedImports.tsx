import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { routeToImport } from '@/components/wizard/steps';

/** A user who left an import halfway would otherwise take its rows to be in the figures. */
export function UnfinishedImports() {
  const say = useSay();
  const { filing, steps, overview, hrefTo } = useDraft();
  const tables = useWorkerQuery((session) => session.imports.unfinished(), overview.version);
  return tables?.map((table) => (
    <Alert key={table} tone="warning">
      {say(
        'Du er i gang med at indlæse en fil. Den er ikke med i tallene her, før du er færdig.',
        'You have begun to import a file. It is not in these figures until you finish.',
      )}{' '}
      <a href={hrefTo(routeToImport(table, filing, steps))}>{say('Gå til indlæsningen', 'Go to the import')}</a>
    </Alert>
  ));
}
