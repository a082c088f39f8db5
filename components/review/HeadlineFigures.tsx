import { useSay } from '@/components/shell/language';
import { KeyFigures } from '@/components/ui/KeyFigures';
import { Tag } from '@/components/ui/Tag';
import type { Headline } from '@/lib/core/results/headline';

export function HeadlineFigures({ headline: { figures, remark } }: { headline: Headline }) {
  const say = useSay();
  return (
    <>
      {remark && (
        <p className="tagged-line">
          <Tag tone="note">{say(remark.tag)}</Tag> <span>{say(remark.text)}</span>
        </p>
      )}
      <KeyFigures figures={figures} />
    </>
  );
}
