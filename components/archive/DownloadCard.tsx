import type { Remote } from 'comlink';
import { useId, useState, type ReactNode } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { ShowMore } from '@/components/shell/ShowMore';
import { formatTimestamp } from '@/components/shell/timestamp';
import { KeyFigures } from '@/components/ui/KeyFigures';
import { Tag } from '@/components/ui/Tag';
import { guardUntil } from '@/components/workspace/leave-guard';
import { titleOf } from '@/components/workspace/names';
import { formatNumber } from '@/lib/values/number';
import { t, type Wording } from '@/lib/values/wording';
import type { Archive } from '@/lib/worker/archive/archive';
import { workerFailed } from '@/lib/worker/start';
import { mergeFiles, withMark } from '@/lib/workspace/marks';
import type { DownloadView } from '@/lib/workspace/overview';
import { isSent, type Mark } from '@/lib/workspace/status';
import { ArchivedFileView, StatusSelect } from './ArchivedFileView';
import { ArchivedFindings } from './ArchivedFindings';
import { AuditPackButton } from './AuditPackButton';
import { History } from './History';
import { MarkDates } from './MarkDates';
import { Receipts } from './Receipts';
import './archive.css';

const notSaved = t(
  'Markeringen er ikke gemt, for browserens lager er fuldt eller spærret.',
  "The mark is not saved, because the browser's storage is full or blocked.",
);

const firstFiles = 3;

interface Props {
  download: DownloadView;
  archive: () => Remote<Archive>;
  onMarked?: (mark: Mark) => void;
  /** Folds the marks of several files away, where they are copies of one report. */
  foldsFiles?: boolean;
}

/** A build's files and what became of each. */
export function DownloadMarks({ download, archive, onMarked, foldsFiles }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [problem, setProblem] = useState<Wording>();
  const [isSaved, setSaved] = useState(false);
  // Optimistic update: a new mark shows at once, until `download` has a later one.
  const [marked, setMarked] = useState(download.files);
  const files = mergeFiles(download.files, marked);
  const [length, setLength] = useState(firstFiles);
  const fail = () => setProblem(workerFailed.message);

  const mark = async (indexes: readonly number[], change: Mark) => {
    setMarked(withMark({ files }, indexes, change, new Date()).files);
    setSaved(false);
    const storeResult = await guardUntil(archive().mark(download.id, indexes, change));
    setProblem(storeResult === 'failed' ? notSaved : undefined);
    setSaved(storeResult === 'saved');
    onMarked?.(change);
  };
  const downloadAgain = async (index: number) => {
    const file = await archive().file(download.id, index);
    if ('problem' in file) return setProblem(file.problem.message);
    // A file that is downloaded again may be uploaded after all, so its status is cleared.
    if (files.some((one) => one.index === index && one.status === 'unsent')) await mark([index], { status: undefined });
    saveFile(file);
  };

  const [first] = files;
  const allIndexes = files.map(({ index }) => index);
  const eachFile = (
    <>
      {files.slice(0, length).map((file) => (
        <ArchivedFileView
          key={file.index}
          file={file}
          onMark={(change) => void mark([file.index], change).catch(fail)}
          onDownload={() => void downloadAgain(file.index).catch(fail)}
        />
      ))}
      <ShowMore remaining={files.length - length} onClick={() => setLength(length + 50)} />
    </>
  );
  return (
    <div className="download-marks">
      {download.missingFiles > 0 && (
        <p>
          <Tag>
            {say(
              `Filer, der mangler at blive hentet: ${download.missingFiles}`,
              `Files that have not been downloaded: ${download.missingFiles}`,
            )}
          </Tag>
        </p>
      )}
      {files.length > 1 && (
        <div className="marks">
          <StatusSelect
            label={say('Status for alle filerne', 'Status of all the files')}
            status={files.every(({ status }) => status === first?.status) ? first?.status : 'mixed'}
            onChange={(status) => void mark(allIndexes, { status }).catch(fail)}
          />
          {(foldsFiles || files.length > firstFiles) && (
            <MarkDates files={files} onMark={(change) => void mark(allIndexes, change).catch(fail)} />
          )}
        </div>
      )}
      {foldsFiles && files.length > 1 ? (
        <Collapsible title={say('Kvitteringsnummer og status for hver fil', 'Receipt number and status of each file')}>
          {eachFile}
        </Collapsible>
      ) : (
        eachFile
      )}
      <p className="muted" aria-live="polite">
        {isSaved && say('Markeringen er gemt.', 'The mark is saved.')}
      </p>
      {problem && <ErrorAlert message={problem} />}
      <Receipts {...{ download, archive }} isOffered={files.some(isSent)} onChanged={() => onMarked?.({})} />
      <History download={{ ...download, files }} />
      <AuditPackButton {...{ download, archive }} />
      <Collapsible title={say('Kontrolsummer', 'Checksums')}>
        {files.slice(0, length).map(({ index, name, size, sha256 }) => (
          <p key={index} className="checksum">
            {name}: {formatNumber(size, language)} {say('byte', 'bytes')}, SHA-256 {sha256}
          </p>
        ))}
      </Collapsible>
    </div>
  );
}

/** One build in the archive: its headline figure, its files, and what was found when it was built. `children` are further actions. */
export function DownloadCard({ children, ...props }: Props & { children?: ReactNode }) {
  const say = useSay();
  const id = useId();
  const { download, archive } = props;
  return (
    <div className="surface download" role="group" aria-labelledby={id}>
      <div className="download-head">
        <p id={id}>
          <strong>{say(titleOf(download))}</strong>{' '}
          <span className="muted d-block">
            {download.isGiven
              ? say('Indberettet uden om Klarfil, og lagt i arkivet', 'Filed outside the archive, and added')
              : say('Lavet', 'Made')}{' '}
            {say(formatTimestamp(download.builtAt))}
          </span>
        </p>
        {download.keyFigure && <KeyFigures figures={[download.keyFigure]} isPlain />}
      </div>
      <DownloadMarks {...props} />
      <ArchivedFindings download={download} archive={archive} />
      {children && <p className="row-actions">{children}</p>}
    </div>
  );
}
