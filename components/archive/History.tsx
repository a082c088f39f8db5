import { useSay } from '@/components/shell/language';
import { dateInWords, historyOf, notSignatures } from '@/lib/workspace/history';
import type { DownloadView } from '@/lib/workspace/overview';

export function History({ download }: { download: DownloadView }) {
  const say = useSay();
  const title = say('Historik', 'History');
  return (
    <div className="download-part" role="group" aria-label={title}>
      <strong>{title}</strong>
      <dl className="history">
        {historyOf(download).map(({ date, text }) => (
          <div key={`${date} ${text.en}`}>
            <dt>{say(dateInWords(date))}</dt>
            <dd>{say(text)}</dd>
          </div>
        ))}
      </dl>
      {(download.preparedBy?.name || download.reviewedBy?.name) && <p className="muted">{say(notSignatures)}</p>}
    </div>
  );
}
