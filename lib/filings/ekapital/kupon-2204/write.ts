import Big from 'big.js';
import { danishNumber } from '@/lib/filing/contents';
import type { Data } from '@/lib/filing/data';
import { keysOf, type Cells } from '@/lib/filing/table';
import { templateFile } from '@/lib/filing/template';
import { fileStamp } from '@/lib/output/file';
import { pdfFile } from '@/lib/output/pdf';
import type { Language } from '@/lib/values/wording';
import { readHolderNumber } from '../holder-rules';
import { asIdentOf } from '../security-rules';
import { holdings } from './fields';
import { filing, type Kupon } from './filing';
import { reportedHoldings, type Holding } from './holding';
import { pageOf } from './page';

/** A holding as codes and Danish numbers under the template's headers, so that the register can be imported again. */
function registerRow(holding: Holding): Cells {
  const cells = keysOf(holdings.fields).map((key) => {
    const value = holding[key];
    return [key, value instanceof Big ? danishNumber(value, key === 'quantity' ? 6 : 2) : value] as const;
  });
  return { ...Object.fromEntries(cells), holderNumber: readHolderNumber(holding).value, asIdent: asIdentOf(holding) };
}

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
    templateFile(name, holdings.fields, reported.map(registerRow)),
  ];
}
