import { useState } from 'react';
import { FileQueue } from '@/components/check/FileQueue';
import { FileFindings } from '@/components/findings/FileFindings';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { t } from '@/lib/values/wording';
import type { FindingsView } from '@/lib/worker/views';
import { useDraft } from './context';
import { StepHeading } from './StepHeading';

/** Asks for what has been filed before. The files are kept with the draft. */
export function PreviousStep() {
  const say = useSay();
  const { step, session, overview, refresh, goOn, fail } = useDraft();
  const [refused, setRefused] = useState<FindingsView | 'reading'>();
  const files = overview.previous.map((name) => ({ name }));

  const change = async (list: readonly { name: string }[]) => {
    setRefused('reading');
    const found = await session.setPrevious(list.map((file) => (file instanceof File ? file : file.name)));
    await refresh();
    setRefused(found);
  };

  return (
    <>
      <StepHeading />
      {step.help && <p>{say(step.help)}</p>}
      <FileQueue files={files} onChange={(list) => void change(list).catch(fail)} />
      <div role="status">
        {refused === 'reading' ? (
          <Busy doing={t('Læser filerne …', 'Reading the files …')} />
        ) : (
          <FileFindings groups={refused?.groups ?? []} />
        )}
      </div>
      <div className="actions">
        <button
          className={`button ${files.length > 0 ? 'button-primary' : 'button-secondary'}`}
          onClick={() => void goOn().catch(fail)}
        >
          {say('Fortsæt', 'Continue')}
        </button>
      </div>
    </>
  );
}
