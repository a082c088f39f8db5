import { t, type Language } from '@/lib/values/wording';

/** The pages that belong to no filing, by their paths. */
export const pageTitles = {
  check: t('Kontrollér en fil', 'Check a file'),
  workspace: t('Kunder', 'Clients'),
  seller: t('Dine oplysninger som sælger', 'Your details as a seller'),
  help: t('Hjælp', 'Help'),
  storage: t('Dine data', 'Your data'),
};

export const metadataOf =
  (page: keyof typeof pageTitles) =>
  async ({ params }: { params: Promise<{ language: Language }> }) => ({
    title: `${pageTitles[page][(await params).language]} – Klarfil`,
  });
