import type { Data } from '@/lib/core/draft/data';
import { paperFile } from '@/lib/core/results/paper';
import type { Finding } from '@/lib/core/rules/finding';
import { fileStamp } from '@/lib/output/file';
import type { Language } from '@/lib/values/wording';
import { formsOf } from './corrections/changes';
import { filing, type Kupon } from './filing';
import { pageOf } from './page';
import { asMetadata, registerOf } from './register';

export function write(data: Data<Kupon>, language: Language, findings: readonly Finding[]) {
  const { details, now } = data;
  const forms = formsOf(data);
  if (forms.length === 0) return [];
  const name = `Kupon-2204_${details.year}_${details.seNumber}_${fileStamp(now)}`;
  const register = registerOf(
    `${name}.csv`,
    forms.map(({ entry }) => entry),
  );
  const paper = paperFile(`${name}.pdf`, { filing, data, findings, language }, () => ({
    title: `${filing.title[language]}, ${details.year}`,
    isForm: true,
    parts: forms.map((form) => pageOf(form, details, language)),
  }));
  return [{ ...paper, memo: asMetadata(register) }, register];
}
