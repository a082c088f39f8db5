import type { Sheet } from '@/lib/intake/sheet';
import type { XmlDocument } from '@/lib/intake/xml';
import type { CorrectionMetadata } from '@/lib/output/file';

/** A previously filed file, byte for byte. */
export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly memo?: CorrectionMetadata;
}

/** A parsed file in an authority's format, made by Klarfil or by another program. */
export type FinishedFile = Attachment & ({ readonly xml: XmlDocument } | { readonly sheet: Sheet });

export type XmlFile = Attachment & { readonly xml: XmlDocument };

export const isXml = (file: FinishedFile): file is XmlFile => 'xml' in file;

/** Whether a file is XML with that root. With no namespace given, any will do. */
export const hasRoot = (file: FinishedFile, name: string, namespace?: string): boolean =>
  'xml' in file && file.xml.root.name === name && (namespace ?? file.xml.root.namespace) === file.xml.root.namespace;

/** What an authority answered to one delivery, byte for byte as the user gave it. */
export interface ReceivedResponse {
  /** Only a filing whose answer `decidesNext` has more than one. A zip stays packed. */
  readonly files: readonly [Attachment, ...Attachment[]];
  /** Undefined until the user has said. */
  readonly wasTest?: boolean;
  /** It cannot answer a file that was built after this. The command line does not know it. */
  readonly readAt?: string;
  /** It is kept with another draft of the same reporter and period. */
  readonly isOfOtherDraft?: boolean;
}
