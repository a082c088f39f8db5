import { toElement } from '@/lib/core/authority-files/xml/write';
import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { xmlFile } from '@/lib/output/xml';
import type { Element } from '@/lib/output/xml-text';
import type { Egu } from '../filing';
import { compareDraft } from '../model/desired-state';
import { orderOf } from '../model/order';
import type { Request } from '../model/register';
import { placementLayout, planLayout } from './layout';

/** Every element is required, so one with no value is written empty. */
function requestElement({ action, entry }: Request, xmlns: string | undefined): Element {
  const { id, seNumber = '', cpr = '', status = '', start = '', end = '' } = entry;
  const common = { action, id, seNumber, cpr, status, start, end };
  if (entry.kind === 'plan') {
    const { contactName = '', contactPhone = '', contactEmail = '' } = entry;
    return toElement(planLayout, { ...common, contactName, contactPhone, contactEmail }, { xmlns });
  }
  const { planId, employer = '', agreed = '', nonBonusDays = '' } = entry;
  return toElement(placementLayout, { ...common, planId, employer, agreed, nonBonusDays }, { xmlns });
}

/** Zero-padded, so that the files sort in the order they must be sent. */
export const requestNumber = (index: number, count: number): string =>
  String(index + 1).padStart(Math.max(3, String(count).length), '0');

export function write(data: Data<Egu>): OutputFile[] {
  const { requests } = orderOf(compareDraft(data));
  return requests.map((request, index) => {
    const { kind, name } = request.entry;
    const file = `EGU_${fileStamp(data.now)}_${requestNumber(index, requests.length)}_${kind === 'plan' ? 'plan' : 'praktik'}.xml`;
    return { ...xmlFile(file, requestElement(request, data.details.namespace), 'UTF-8'), memo: { name } };
  });
}
