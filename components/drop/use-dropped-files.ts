import { useRouter } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import { handOver } from '@/components/shell/hand-over';
import { useLanguage } from '@/components/shell/language';
import { go, type Route } from '@/components/wizard/route';
import { newId } from '@/lib/values/id';
import type { Fit } from '@/lib/worker/dropped/fitting-filings';
import type { Identified } from '@/lib/worker/dropped/identify';
import { startWorker, workerNotStarted } from '@/lib/worker/start';

/** Starts a draft of the page's own filing. The screen at `route` takes the files. */
export function startDraftWith(files: File[], route?: Route): void {
  const draft = newId();
  handOver(draft, { files });
  go({ ...route, draft });
}

/** Leads dropped files to the screen that they are for. `filing` is given on a filing's own page. */
export function useDroppedFiles(filing?: string) {
  const router = useRouter();
  const language = useLanguage();
  const worker = useRef<ReturnType<typeof startWorker>>(undefined);
  const [dropped, setDropped] = useState<{ files: File[]; found?: Identified }>();
  useEffect(() => () => worker.current?.stop(), []);

  const open = (page: string, files: File[], route?: Route) => {
    setDropped({ files });
    if (page === filing) return startDraftWith(files, route);
    handOver(page, { files, route });
    router.push(`/${language}/${page}/`);
  };
  const importInto = ({ filing: page, route }: Fit, files: File[]) => open(page, files, route);
  const importClients = (files: File[]) => {
    setDropped({ files });
    handOver('workspace', { files });
    router.push(`/${language}/workspace/#view=import`);
  };
  const cancel = () => {
    worker.current?.stop();
    worker.current = undefined;
    setDropped(undefined);
  };

  const identify = async (files: File[]) => {
    cancel();
    setDropped({ files });
    const { api, crashed, stop } = (worker.current = startWorker());
    const found = await Promise.race([api.identify(files, filing), crashed]).catch((thrown: unknown): Identified => ({
      kind: 'refused',
      message: workerNotStarted(thrown).message,
    }));
    if (worker.current?.api !== api) return;
    stop();
    if (found.kind === 'backup') open('storage', files);
    else if (found.kind === 'clients') importClients(files);
    else if (found.kind === 'finished')
      open(filing && filing === found.opensIn ? filing : 'check', files, { start: 'file' });
    else if (found.kind === 'sheets' && found.isSure && found.likely[0]) importInto(found.likely[0], files);
    else setDropped({ files, found });
  };

  return { dropped, importInto, importClients, cancel, drop: (files: File[]) => void identify(files) };
}
