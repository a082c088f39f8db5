import type { Sheet } from '@/lib/intake/sheet';
import type { XmlDocument } from '@/lib/intake/xml';
import type { CorrectionMetadata } from '@/lib/output/file';

/** A file that was filed before, kept as it is. */
export interface Attachment {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly memo?: CorrectionMetadata;
}

/** A file that is meant for an authority, whoever made it. */
export type FinishedFile = Attachment & ({ readonly xml: XmlDocument } | { readonly sheet: Sheet });

/** Whether a file is XML with that root. With no namespace given, any will do. */
export const hasRoot = (file: FinishedFile, name: string, namespace?: string): boolean =>
  'xml' in file && file.xml.root.name === name && (namespace ?? file.xml.root.namespace) === file.xml.root.namespace;
