import { CheckPage } from '@/components/check/CheckPage';
import { metadataOf } from '@/components/shell/pages';
import { loadFilings } from '@/lib/filings/registry';

export const generateMetadata = metadataOf('check');

export default async function Check() {
  const filings = await loadFilings();
  return (
    <CheckPage
      fileTypes={filings.filter(({ finished }) => finished).map(({ title, authority }) => ({ title, authority }))}
    />
  );
}
