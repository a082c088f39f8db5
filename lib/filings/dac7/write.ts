import type { Data } from '@/lib/filing/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { reportOf } from './assemble/report';
import { writeCsv } from './csv/write';
import type { Dac7 } from './filing';
import { withIds } from './ids';

/** Section 8. */
const limits = { sellers: 20_000, bytes: 20_000_000 };

const tooLarge = () =>
  new Refusal(
    'dac7.too-large',
    t(
      'Indberetningen er for stor til én fil, som højst må have 20.000 sælgere og fylde 20 MB. Klarfil kan ikke dele den op.',
      'The report is too large for one file, which may have 20,000 sellers and 20 MB at most. Klarfil cannot split it.',
    ),
  );

export function write(data: Data<Dac7>): OutputFile[] {
  const report = reportOf(data);
  if (report.sellers.length > limits.sellers) throw tooLarge();
  const file = writeCsv(withIds(report, data.now), `DAC7_${report.year}_${report.seNumber}_${fileStamp(data.now)}.csv`);
  if (file.bytes.length >= limits.bytes) throw tooLarge();
  return [file];
}
