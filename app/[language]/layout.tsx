import type { ReactNode } from 'react';
import { Shell } from '@/components/shell/Shell';
import { isLanguage, languages } from '@/lib/values/wording';

export const dynamicParams = false;
export const generateStaticParams = () => languages.map((language) => ({ language }));

export default async function Layout({
  children,
  params,
}: {
  children: ReactNode;
  params: Promise<{ language: string }>;
}) {
  const { language } = await params;
  return <Shell language={isLanguage(language) ? language : 'da'}>{children}</Shell>;
}
