import { useState } from 'react';
import { DraftDownloads } from '@/components/archive/RequireMarkedDownloads';
import { FileQueue } from '@/components/check/FileQueue';
import { FileFindings } from '@/components/findings/FileFindings';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { t } from '@/lib/values/wording';
import type { FindingsView } from '@/lib/worker/views';
import { useWorkerQuery, useDraft } from './context';
import { Continue } from './Continue';
import { StepHeading } from './StepHeading';

/** Asks for previously filed files, which are stored with the draft. */
export function PreviousStep() {
  const say = useSay();
  const { step, session, overview, refresh, fail } = useDraft();
  const [refused, setRefused] = useState<FindingsView | 'reading'>();
  const [marks, setMarks] = useState(0);
  const archived = useWorkerQuery(async (worker) => worker.submissions.historyView(), marks)?.downloads ?? [];
  const files = overview.previous.map((name) => ({ name }));

  const change = async (list: readonly { name: string }[]) => {
    setRefused('reading');
    const found = await session.setPrevious(list.map((file) => (file instanceof File ? file : file.name)));
    await refresh();
    setRefused(found);
  };

  return (
    <div className="narrow-page">
      <StepHeading />
      {step.help && <p>{say(step.help)}</p>}
      {archived.length > 0 && (
        <>
          <h2 className="h3">{say('I arkivet', 'In the archive')}</h2>
          <p>
            {say(
              'De filer, der er markeret som afleveret eller godkendt, bruges automatisk.',
              'Files marked as uploaded or accepted are used automatically.',
            )}
          </p>
          <DraftDownloads downloads={archived} onMarked={() => setMarks((count) => count + 1)} />
          <h2 className="h3">{say('Andre filer', 'Other files')}</h2>
        </>
      )}
      <FileQueue isOptional={archived.length > 0} files={files} onChange={(list) => void change(list).catch(fail)} />
      <div role="status">
        {refused === 'reading' ? (
          <Busy label={t('Læser filerne …', 'Reading the files …')} />
        ) : (
          <FileFindings groups={refused?.groups ?? []} />
        )}
      </div>
      <Continue isPrimary={files.length + archived.length > 0} />
    </div>
  );
}
