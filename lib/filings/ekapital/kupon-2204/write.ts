import type { Data } from '@/lib/core/draft/data';
import { registerFile } from '@/lib/core/results/register';
import { fileStamp } from '@/lib/output/file';
import { pdfFile } from '@/lib/output/pdf';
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

export function write(data: Data<Kupon>, language: Language) {
  const { details, now } = data;
  const reported = reportedHoldings(data);
  const name = `Kupon-2204_${details.year}_${details.seNumber}_${fileStamp(now)}`;
  const title = `${filing.title[language]}, ${details.year}`;
  return [
    pdfFile(`${name}.pdf`, () => ({
      title,
      language,
      now,
      parts: reported.map((holding) => pageOf(holding, details, language)),
    })),
    registerFile(name, holdings, reported, computedCells),
  ];
}
