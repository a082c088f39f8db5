import type { Row } from '@/lib/core/draft/record';
import type { DeferredFile } from '@/lib/output/file';
import { recordsHere, streamedXmlFile } from '@/lib/output/xml';
import { flatRecordWriter, type Element } from '@/lib/output/xml-text';
import { danishTime } from '@/lib/values/calendar';
import { contacts } from '../fields/details';
import { namespaces, written, type Delivered, type Delivery } from '../model/delivery';
import { codeOf } from '../model/period';
import { fileNameOf } from './file-name';

/** The file must name a system. The version is that of this writer. */
const thisSystem = { name: 'Klarfil', version: '1' };

function metadata({ number }: Delivery, { details, now }: Delivered): Element {
  // The receiver finds the envelope by its literal prefix, even in a file that is not well-formed.
  const envelope: Element[] = [
    ['dst:Source', 'CEMOS'],
    ['dst:SurveyID', details.surveyId],
    ['dst:FormID', `${details.test ? 'T' : 'L'}${number}`],
    ['dst:Period', codeOf(details.period)],
    [
      'dst:Entity',
      [
        ['dst:EntityIDType', 'Kommune'],
        ['dst:EntityID', details.municipality],
      ],
    ],
  ];
  const communicator: Element[] = [
    ['CommunicationDescription', 'Oprettelse på lokal server'],
    ['CommunicationDateTime', danishTime(now)],
    [
      'SystemStructure',
      [
        ['SystemName', details.systemName ?? thisSystem.name],
        ['SystemVersion', details.systemVersion ?? thisSystem.version],
      ],
    ],
  ];
  const people = contacts.map(({ role, type }): Element => [
    'ContactStructure',
    [
      ['ContactTypeName', type],
      ['ContactIdentifier', details[`${role}Name`]],
      ['ContactEmailAddress', details[`${role}Email`]],
    ],
  ]);
  return [
    'DeliveryMetadataStructure',
    [
      ['dst:Envelope', envelope],
      ['CommunicatorStructureCollection', [['CommunicatorStructure', communicator]]],
      ['ContactStructureCollection', people],
      [
        'DBoksContactStructure',
        [
          ['cvr:CVRnumberIdentifier', details.cvr],
          ['cvr:ProductionUnitIdentifier', details.pNumber],
        ],
      ],
      ['FormVersion', details.version],
    ],
  ];
}

/** The line of the first record in a file written here. Each record has one line. */
export const firstRecordLine = ({ elements }: Delivery): number => (elements.collection ? 48 : 47);

export function fileOf(delivery: Delivery, delivered: Delivered): DeferredFile {
  const { root, collection, record } = delivery.elements;
  const document: Element = [
    root,
    [metadata(delivery, delivered), collection ? [collection, [recordsHere]] : recordsHere],
    {
      xmlns: namespaces.delivery,
      'xmlns:dst': namespaces.envelope,
      'xmlns:xsi': namespaces.xsi,
      'xmlns:cvr': namespaces.cvr,
      // The specification asks for this path to be copied unchanged.
      'xsi:schemaLocation': `${namespaces.delivery} C:\\COPY\\AELDRE_SUNDHED_XSD\\DST_${root}.xsd`,
    },
  ];
  const lineOf = flatRecordWriter<Row>(
    record,
    Object.entries(delivery.columns).map(([key, column]) => [column.element, (row) => written(row, key, column)]),
  );
  return streamedXmlFile(fileNameOf(delivery, delivered), document, delivered.records, lineOf);
}
