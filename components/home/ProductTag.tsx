import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';
import type { Product } from '@/lib/core/definition/filing';
import { t } from '@/lib/values/wording';

const products = {
  upload: { tone: 'success', label: t('Fil til upload', 'File to upload') },
  'upload-with-schemas': {
    tone: 'success',
    label: t('Fil til upload, med årets skemaer', "File to upload, given the year's schemas"),
  },
  delivery: { tone: 'success', label: t('Fil, som dit system sender', 'File for your system to send') },
  sheet: { tone: 'note', label: t('Ark at taste fra', 'Sheet to type from') },
  check: { tone: 'neutral', label: t('Kun kontrol', 'Check only') },
} as const satisfies Record<Product, unknown>;

/** What a filing gives for the current year. */
export function ProductTag({ gives }: { gives: Product }) {
  const say = useSay();
  return <Tag tone={products[gives].tone}>{say(products[gives].label)}</Tag>;
}
