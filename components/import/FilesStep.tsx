import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { useDraft } from '@/components/wizard/context';
import { Continue } from '@/components/wizard/Continue';
import { StepHeading } from '@/components/wizard/StepHeading';
import { DETAILS } from '@/lib/core/definition/filing';
import { ImportedFiles } from './ImportedFiles';
import { ImportPanel } from './ImportPanel';
import { ImportScreen } from './ImportScreen';
import { useImport } from './use-import';

/** The step that imports files for several tables. Once it has files, it shows the import screen. */
export function FilesStep({ tables }: { tables: readonly string[] }) {
  const say = useSay();
  const { step, overview, edit, goToNext, fail } = useDraft();
  const importing = useImport(tables, {
    showsFiles: tables.some((name) => overview.tables[name]?.files.length),
    mayFinishAtOnce: false,
    onImported: () => void goToNext().catch(fail),
  });
  if (importing.view) return <ImportScreen importing={importing} view={importing.view} />;

  return (
    <>
      <StepHeading />
      {step.help && <p>{say(step.help)}</p>}
      <ImportPanel importing={importing} />
      <ImportedFiles importing={importing} />
      {!importing.work &&
        (tables.some((name) => overview.tables[name]?.count) ? (
          <Continue isPrimary={false} />
        ) : (
          <Card className="page-cards" title={say('Har du ingen filer?', 'No files?')}>
            <ul>
              {step.withoutFiles?.map(({ label, details }) => (
                <li key={label.en}>
                  <button
                    className="link-button"
                    onClick={() => {
                      if (Object.keys(details).length > 0)
                        edit({ kind: 'set', table: DETAILS, row: 0, cells: details });
                      goToNext().catch(fail);
                    }}
                  >
                    {say(label)}
                  </button>
                </li>
              ))}
            </ul>
          </Card>
        ))}
    </>
  );
}
