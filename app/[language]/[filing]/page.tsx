import { Wizard } from '@/components/wizard/Wizard';
import { checksFiles } from '@/lib/core/definition/filing';
import { filingIds, loadFiling } from '@/lib/filings/registry';
import type { Language } from '@/lib/values/wording';

interface Props {
  params: Promise<{ language: Language; filing: string }>;
}

export const dynamicParams = false;
export const generateStaticParams = () => filingIds.map((filing) => ({ filing }));

export async function generateMetadata({ params }: Props) {
  const { language, filing } = await params;
  const { title, purpose } = await loadFiling(filing);
  return { title: `${title[language]} – Klarfil`, description: purpose[language] };
}

export default async function FilingPage({ params }: Props) {
  const filing = await loadFiling((await params).filing);
  const { id, title, purpose, authority, guide, helpPage, notChecked, finished } = filing;
  return (
    <Wizard
      introduction={{
        id,
        title,
        purpose,
        authority,
        guide,
        helpPage,
        notChecked,
        finishedFiles: checksFiles(filing) ? (finished?.opens === false ? 'shown' : 'opened') : undefined,
        importsSheets: filing.steps.some(({ table, imports }) => table ?? imports),
        deadline: filing.deadline({}),
        evidence: filing.evidence({}),
      }}
    />
  );
}
