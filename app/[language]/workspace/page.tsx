import { metadataOf } from '@/components/shell/pages';
import { WorkspacePage } from '@/components/workspace/WorkspacePage';
import { loadFilings } from '@/lib/filings/registry';

export const generateMetadata = metadataOf('workspace');

export default async function Page() {
  const filings = (await loadFilings()).map(({ id, title }) => ({ value: id, label: title }));
  return <WorkspacePage filings={filings} />;
}
