import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { hashOf, newDraftId } from '@/components/wizard/route';
import type { Filing } from '@/lib/filing/declaration';

/** Starts a draft for the period after another's, for the filings that can. */
export function StartNext({
  filing,
  after,
  className,
}: {
  filing: Pick<Filing, 'id' | 'startNext'>;
  after?: string;
  className: string;
}) {
  const say = useSay();
  const language = useLanguage();
  if (!filing.startNext) return null;
  return (
    <button
      className={className}
      onClick={() => window.location.assign(hrefOf(language, filing.id) + hashOf({ draft: newDraftId(), after }))}
    >
      {say(filing.startNext)}
    </button>
  );
}
