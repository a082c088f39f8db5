import { useState, type ReactNode } from 'react';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { hashOf } from '@/components/wizard/route';
import { newId } from '@/lib/values/id';
import type { Wording } from '@/lib/values/wording';
import { askWorkspace } from '@/lib/worker/start';

interface Props {
  filing: string;
  label: Wording;
  after?: string;
  className: string;
  children?: ReactNode;
}

/** The id of the draft for the period after that one's, if it has been started. */
async function draftAfter(id: string | undefined): Promise<string | undefined> {
  const { folders } = await askWorkspace((host) => host.overview());
  return folders.flatMap(({ drafts }) => drafts).find((draft) => draft.id === id)?.next;
}

/** Opens the draft for the period after another's, and starts it if there is none. */
export function StartNext({ filing, label, after, className, children }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [isBusy, setBusy] = useState(false);

  const open = async () => {
    setBusy(true);
    // If the store cannot be read, the new draft's own page says so.
    const draft = await draftAfter(after).catch(() => undefined);
    window.location.assign(hrefOf(language, filing) + hashOf(draft ? { draft } : { draft: newId(), after }));
    setBusy(false);
  };

  return (
    <button className={className} aria-disabled={isBusy} onClick={() => isBusy || void open()}>
      {isBusy ? say('Et øjeblik …', 'One moment …') : say(label)}
      {children}
    </button>
  );
}
