import { CheckPage } from '@/components/check/CheckPage';
import { metadataOf } from '@/components/shell/pages';
import { checksFiles } from '@/lib/core/definition/filing';
import { loadFilings } from '@/lib/filings/registry';

export const generateMetadata = metadataOf('check');

export default async function Check() {
  const filings = await loadFilings();
  return <CheckPage fileTypes={filings.filter(checksFiles).map(({ title, authority }) => ({ title, authority }))} />;
}
