import type { Known } from '@/lib/core/fields/table';
import { fileStamp } from '@/lib/output/file';
import type { Envelope } from '../fields/details';
import type { DeliveryData, Delivery } from '../model/delivery';
import { codeOf } from '../model/period';

/** Section 10. `V01` is the version of the layout, so a resend does not change it. */
export const fileNameOf = ({ number }: Delivery, { details, now }: DeliveryData): string =>
  `${details.test ? 'T' : 'P'}_${details.municipality}_L${number}_P${codeOf(details.period)}_V01_D${fileStamp(now).replace('-', 'T')}.XML`;

const standardName = /([TP])_?(\d{3})_L([\d.]+)_P(\d{4}[MA]\d\d)_V\d\d_D\d{8}T\d{6}\.XML/i;

export interface FileName {
  readonly name: string;
  readonly test: boolean;
  readonly municipality: string;
  readonly number: string;
  readonly period: string;
}

/** Finds the first standard file name in a text, such as a path or a mail. */
export function fileNameIn(text: string): FileName | undefined {
  const [name, use = '', municipality = '', number = '', period = ''] = standardName.exec(text) ?? [];
  if (!name) return undefined;
  return {
    name,
    test: use.toUpperCase() === 'T',
    municipality,
    number: number === '101' ? '101.1' : number,
    period: period.toUpperCase(),
  };
}

/** Whether a file name is consistent with the details. */
export const isNameOf = (
  name: FileName,
  { number }: Delivery,
  { test, municipality, period }: Known<Envelope>,
): boolean =>
  name.number === number &&
  name.test === (test ?? name.test) &&
  name.municipality === (municipality ?? name.municipality) &&
  (!period || name.period === codeOf(period));
