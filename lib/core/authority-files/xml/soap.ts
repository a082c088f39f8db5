import type { XmlElement } from '@/lib/intake/xml';

/** SOAP 1.1 and 1.2. */
const namespaces = ['http://schemas.xmlsoap.org/soap/envelope/', 'http://www.w3.org/2003/05/soap-envelope'];

export const isSoapEnvelope = ({ name, namespace }: XmlElement): boolean =>
  name === 'Envelope' && namespaces.includes(namespace);

/** The messages in a SOAP envelope's body, or else the root itself. */
export const withoutSoapEnvelope = (root: XmlElement): readonly XmlElement[] =>
  isSoapEnvelope(root) ? root.children.flatMap(({ name, children }) => (name === 'Body' ? children : [])) : [root];
