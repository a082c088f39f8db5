import type { Data } from '@/lib/core/draft/data';
import { paperFile } from '@/lib/core/results/paper';
import { registerFile } from '@/lib/core/results/register';
import type { Finding } from '@/lib/core/rules/finding';
import { fileStamp } from '@/lib/output/file';
import { danishNumber } from '@/lib/values/number';
import type { Language } from '@/lib/values/wording';
import { readHolderNumber } from '../holder-rules';
import { asIdentOf } from '../security-rules';
import { amountKeys, holdings } from './fields';
import { filing, type Kupon } from './filing';
import { reportedHoldings, type Holding } from './holding';
import { pageOf } from './page';

const computedCells = (holding: Holding) => ({
  ...Object.fromEntries(amountKeys.map((key) => [key, danishNumber(holding[key], key === 'quantity' ? 6 : 2)])),
  holderNumber: readHolderNumber(holding).value,
  asIdent: asIdentOf(holding),
});

export function write(data: Data<Kupon>, language: Language, findings: readonly Finding[]) {
  const { details, now } = data;
  const reported = reportedHoldings(data);
  const name = `Kupon-2204_${details.year}_${details.seNumber}_${fileStamp(now)}`;
  const title = `${filing.title[language]}, ${details.year}`;
  return [
    paperFile(`${name}.pdf`, { filing, data, findings, language }, () => ({
      title,
      isForm: true,
      parts: reported.map((holding) => pageOf(holding, details, language)),
    })),
    registerFile(name, holdings, reported, computedCells),
  ];
}
