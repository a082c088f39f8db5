import type { Remote } from 'comlink';
import { useState } from 'react';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import type { Wording } from '@/lib/values/wording';
import type { Archive } from '@/lib/worker/archive/archive';
import { workerFailed } from '@/lib/worker/start';
import type { DownloadView } from '@/lib/workspace/overview';

export function AuditPackButton({ download, archive }: { download: DownloadView; archive: () => Remote<Archive> }) {
  const say = useSay();
  const language = useLanguage();
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Wording>();

  const save = async () => {
    if (isBusy) return;
    setBusy(true);
    const pack = await archive()
      .auditPack(download.id, language)
      .catch(() => ({ problem: workerFailed }));
    setBusy(false);
    setProblem('problem' in pack ? pack.problem.message : undefined);
    if (!('problem' in pack)) saveFile(pack);
  };
  return (
    <div className="download-part">
      <div className="row-actions">
        <button className="button button-secondary" aria-disabled={isBusy} onClick={() => void save()}>
          {isBusy
            ? say('Samler grundlaget …', 'Gathering the basis …')
            : say('Hent revisionsgrundlag', 'Download the audit basis')}
        </button>
      </div>
      <p className="muted">
        {say(
          'Én zip-fil til revisor med filerne, deres grundlag, kvitteringen og en PDF. Den er ikke krypteret og kan indeholde CPR-numre.',
          'One zip for an auditor, with the files, their basis, the receipt and a PDF. It is not encrypted, and may hold CPR numbers.',
        )}
      </p>
      {problem && <ErrorAlert message={problem} />}
    </div>
  );
}
