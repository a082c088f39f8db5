'use client';

import { lazy, Suspense, useLayoutEffect, useState } from 'react';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import type { Option } from '@/lib/values/option';
import { folderWithId } from '@/lib/workspace/folders';
import type { Workspace } from '@/lib/workspace/overview';
import { firstQuery } from './AllWork';
import { ClientsPage } from './ClientsPage';
import { PageHeading } from './PageHeading';
import { usePlace } from './place';
import { StorageNotices } from './StorageNotices';
import { useWorkspace } from './use-workspace';
import './workspace.css';

const ClientPage = lazy(async () => ({ default: (await import('./ClientPage')).ClientPage }));
const ClientFormPage = lazy(async () => ({ default: (await import('./ClientFormPage')).ClientFormPage }));
const ClientImport = lazy(async () => ({ default: (await import('./ClientImport')).ClientImport }));

/** The table of clients, and the pages under it. `filings` are all those that Klarfil has. */
export function WorkspacePage({ filings }: { filings: readonly Option[] }) {
  const say = useSay();
  const access = useWorkspace();
  const { client, download, view } = usePlace();
  // Kept here, so that the table is as it was after a visit to a client.
  const [query, setQuery] = useState(firstQuery);
  const [savedOver, setSavedOver] = useState<Workspace>();
  useLayoutEffect(() => void window.scrollTo(0, 0), [client, view]);

  const folders = access.workspace?.folders ?? [];
  // An address that borrowed a draft's id must outlive that draft.
  const [found, setFound] = useState<{ client: string; key: string }>();
  const folder = client
    ? (folderWithId(folders, client) ?? folders.find(({ key }) => found?.client === client && key === found.key))
    : undefined;
  if (client && folder && found?.client !== client) setFound({ client, key: folder.key });

  function page() {
    if (view === 'import') return <ClientImport access={access} />;
    if (view === 'new' || (view === 'edit' && folder?.reporter))
      return (
        <ClientFormPage
          key={folder?.key}
          folder={folder}
          access={access}
          onSave={() => setSavedOver(access.workspace)}
        />
      );
    if (folder) return <ClientPage key={folder.key} {...{ folder, download, filings, access }} />;
    if (!client) return <ClientsPage access={access} query={query} onQuery={setQuery} />;
    // A client that has just been saved is not in the workspace until that has been read again.
    if (!access.hasFailed && (!access.workspace || access.workspace === savedOver)) return <Busy />;
    return (
      <>
        <PageHeading title={say('Kunden findes ikke her', 'The client is not here')} />
        <StorageNotices {...access} />
        <p>
          {say(
            'Den er slettet, eller den er gemt i en anden browser.',
            'It has been deleted, or is stored in another browser.',
          )}
        </p>
      </>
    );
  }
  return <Suspense fallback={<Busy />}>{page()}</Suspense>;
}
