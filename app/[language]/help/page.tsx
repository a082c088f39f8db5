import { HelpIndex } from '@/components/help/HelpIndex';
import { metadataOf } from '@/components/shell/pages';
import type { Language } from '@/lib/values/wording';

export const generateMetadata = metadataOf('help');

export default async function Help({ params }: { params: Promise<{ language: Language }> }) {
  return <HelpIndex language={(await params).language} />;
}
