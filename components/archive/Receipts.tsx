import type { Remote } from 'comlink';
import { useState } from 'react';
import { Confirm } from '@/components/shell/Confirm';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { guardUntil } from '@/components/workspace/leave-guard';
import { t, type Wording } from '@/lib/values/wording';
import type { Archive, StoreResult } from '@/lib/worker/archive/archive';
import { workerFailed } from '@/lib/worker/start';
import { mergeReceipts, receiptsOf } from '@/lib/workspace/marks';
import type { DownloadView } from '@/lib/workspace/overview';

const notStored: Record<StoreResult, Wording | undefined> = {
  saved: undefined,
  failed: t(
    'Ændringen er ikke gemt, for browserens lager er fuldt eller spærret.',
    "The change is not saved, because the browser's storage is full or blocked.",
  ),
  off: t(
    'På en delt computer bliver kvitteringen ikke gemt. Hent revisionsgrundlaget, før du lukker siden.',
    'On a shared computer the receipt is not kept. Download the audit basis before you close the page.',
  ),
};

interface Props {
  download: DownloadView;
  archive: () => Remote<Archive>;
  /** Whether one can be attached. */
  isOffered: boolean;
  onChanged: () => void;
}

/** The authority's receipts for one build. */
export function Receipts({ download, archive, isOffered, onChanged }: Props) {
  const say = useSay();
  const [problem, setProblem] = useState<Wording>();
  // `download` may have been read before the last change, or after it.
  const [changed, setChanged] = useState(download.receipts);
  const receipts = receiptsOf({ receipts: mergeReceipts(download.receipts, changed) });
  const fail = () => setProblem(workerFailed.message);

  const showResult = async (message: Wording | undefined) => {
    setProblem(message);
    setChanged(await archive().receipts(download.id));
    onChanged();
  };
  const attach = async (files: readonly File[]) => {
    const messages = [];
    for (const file of files) {
      const result = await guardUntil(archive().attachReceipt(download.id, file));
      messages.push('problem' in result ? result.problem.message : notStored[result.storeResult]);
    }
    await showResult(messages.find(Boolean));
  };
  const remove = async (sha256: string) => {
    const result = await guardUntil(archive().removeReceipt(download.id, sha256));
    await showResult(result === 'failed' ? notStored.failed : undefined);
  };
  const save = async (sha256: string) => {
    const file = await archive().receipt(download.id, sha256);
    if ('problem' in file) setProblem(file.problem.message);
    else saveFile(file);
  };

  if (!isOffered && receipts.length === 0) return null;
  return (
    <div className="download-part">
      <div aria-live="polite">
        {receipts.map(({ name, sha256 }) => (
          <div key={sha256} className="row-actions">
            <span>{name}</span>
            <button className="link-button" onClick={() => void save(sha256).catch(fail)}>
              {say('Hent kvitteringen', 'Download the receipt')}
              <span className="sr-only"> {name}</span>
            </button>
            <Confirm
              question={say(`Fjern ${name} fra arkivet?`, `Remove ${name} from the archive?`)}
              onConfirm={() => void remove(sha256).catch(fail)}
            >
              {say('Fjern', 'Remove')}
              <span className="sr-only"> {name}</span>
            </Confirm>
          </div>
        ))}
      </div>
      {isOffered && (
        <FileButton multiple onChoose={(files) => void attach(files).catch(fail)}>
          {say('Vedhæft kvittering', 'Attach a receipt')}
        </FileButton>
      )}
      {problem && <ErrorAlert message={problem} />}
    </div>
  );
}
