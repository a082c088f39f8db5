import { toElement } from '@/lib/core/authority-files/xml/write';
import type { Row } from '@/lib/core/draft/record';
import type { DeferredFile } from '@/lib/output/file';
import { streamedXmlFile } from '@/lib/output/xml';
import { flatRecordWriter, recordsHere } from '@/lib/output/xml-text';
import { danishTime } from '@/lib/values/calendar';
import { contacts } from '../fields/details';
import { namespaces, cellText, type DeliveryData, type Delivery } from '../model/delivery';
import { codeOf } from '../model/period';
import { fileNameOf } from './file-name';
import { layoutOf } from './layout';

/** The file must name a system. The version is that of this writer. */
const thisSystem = { name: 'Klarfil', version: '1' };

/** The line of the first record in a file written here. Each record has one line. */
export const firstRecordLine = ({ elements }: Delivery): number => (elements.collection ? 48 : 47);

export function fileOf(delivery: Delivery, data: DeliveryData): DeferredFile {
  const { details, now } = data;
  const { root, record } = delivery.elements;
  const people = contacts.map(({ role, type }) => ({
    type,
    name: details[`${role}Name`],
    email: details[`${role}Email`],
  }));
  const document = toElement(
    layoutOf(delivery),
    {
      surveyId: details.surveyId,
      formId: `${details.test ? 'T' : 'L'}${delivery.number}`,
      period: codeOf(details.period),
      municipality: details.municipality,
      time: danishTime(now),
      systemName: details.systemName ?? thisSystem.name,
      systemVersion: details.systemVersion ?? thisSystem.version,
      contactLists: [{ contacts: people }],
      cvr: details.cvr,
      pNumber: details.pNumber,
      version: details.version,
      records: recordsHere,
    },
    {
      xmlns: namespaces.delivery,
      'xmlns:dst': namespaces.envelope,
      'xmlns:xsi': namespaces.xsi,
      'xmlns:cvr': namespaces.cvr,
      // The specification asks for this path to be copied unchanged.
      'xsi:schemaLocation': `${namespaces.delivery} C:\\COPY\\AELDRE_SUNDHED_XSD\\DST_${root}.xsd`,
    },
  );
  const lineOf = flatRecordWriter<Row>(
    record,
    Object.entries(delivery.columns).map(([key, column]) => [column.element, (row) => cellText(row, key, column)]),
  );
  return streamedXmlFile(fileNameOf(delivery, data), document, data.records, lineOf);
}
