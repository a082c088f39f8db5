import { useLanguage, useSay } from '@/components/shell/language';
import { danishDate, formatDate } from '@/lib/values/calendar';
import { formatNumber } from '@/lib/values/number';
import type { ResponseView } from '@/lib/worker/views';

interface Props {
  kept: ResponseView['kept'];
  shown?: number;
  onShow: (index: number) => void;
  onRemove: (index: number) => void;
}

/** The responses that are stored with the draft. */
export function KeptResponses({ kept, shown, onShow, onRemove }: Props) {
  const say = useSay();
  const language = useLanguage();
  return (
    <ol className="entries files" aria-label={say('Svar i kladden', 'Answers in the draft')}>
      {kept.map(({ name, fileCount, readAt, wasTest }, index) => {
        const title =
          fileCount > 1
            ? `${formatNumber(fileCount, language)} ${say('svarfiler', 'answer files')}`
            : name || say('Indsat mail', 'Pasted email');
        const facts = [
          readAt && `${say('Læst', 'Read on')} ${formatDate(danishDate(new Date(readAt)), language)}`,
          wasTest === true && say('kun en prøve', 'only a test'),
          wasTest === false && say('rigtig indberetning', 'real filing'),
          index === shown && kept.length > 1 && say('vises nedenfor', 'shown below'),
        ];
        return (
          <li key={index}>
            <span>
              <strong>{title}</strong> <span className="muted d-block">{facts.filter(Boolean).join(' · ')}</span>
            </span>
            <span className="row-actions">
              {index !== shown && (
                <button className="link-button" onClick={() => onShow(index)}>
                  {say('Vis', 'Show')}
                  <span className="sr-only"> {title}</span>
                </button>
              )}
              <button className="link-button" onClick={() => onRemove(index)}>
                {say('Fjern', 'Remove')}
                <span className="sr-only"> {title}</span>
              </button>
            </span>
          </li>
        );
      })}
    </ol>
  );
}
