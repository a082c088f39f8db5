import { notFound } from 'next/navigation';
import { helpPages } from '@/components/help/guides';
import { HelpArticle } from '@/components/help/HelpArticle';
import { pageTitles } from '@/components/shell/pages';
import type { Language } from '@/lib/values/wording';

interface Props {
  params: Promise<{ language: Language; page: string }>;
}

const pageWithId = (id: string) => helpPages.find((page) => page.id === id) ?? notFound();

export const dynamicParams = false;
export const generateStaticParams = () => helpPages.map(({ id }) => ({ page: id }));

export async function generateMetadata({ params }: Props) {
  const { language, page } = await params;
  const { title, summary } = pageWithId(page);
  return { title: `${title[language]} – ${pageTitles.help[language]} – Klarfil`, description: summary[language] };
}

export default async function Page({ params }: Props) {
  const { language, page } = await params;
  return <HelpArticle page={pageWithId(page)} language={language} />;
}
