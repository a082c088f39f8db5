import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';

// An invented schema set for the interest systems. It is strict about a report's envelope and a few values only.

export const namespaceOf = (year) => `http://skat.dk/ekapital/${year}/01/01`;

export const xsd = (namespace, body) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="${namespace}" targetNamespace="${namespace}" elementFormDefault="qualified">
${body}
</xs:schema>`;

const restricted = (name, facets) =>
  `<xs:element name="${name}"><xs:simpleType><xs:restriction base="xs:string">${facets}</xs:restriction></xs:simpleType></xs:element>`;

const report = (system) => `<xs:include schemaLocation="../dele/Værdier.xsd"/>
<xs:element name="RenteIndberetning${system}Struktur"><xs:complexType><xs:sequence>
  <xs:element name="Indberetningsperiode" type="Åben"/>
  <xs:element name="Indberetningspligtig" type="Åben"/>
  <xs:element name="KontoID" type="xs:string"/>
  <xs:element name="IndberetningValg" type="Åben"/>
</xs:sequence></xs:complexType></xs:element>`;

const values = `<xs:include schemaLocation="typer/Open.xsd"/>
${restricted('KontoValutaKode', '<xs:enumeration value="DKK"/><xs:enumeration value="EUR"/>')}
${restricted('PersonNavnForNavn', '<xs:maxLength value="10"/>')}
${restricted('VirksomhedSENummer', '<xs:pattern value="[0-9]{8}"/>')}`;

const open = `<xs:complexType name="Åben"><xs:sequence>
  <xs:any processContents="lax" maxOccurs="unbounded"/>
</xs:sequence></xs:complexType>`;

/** Texts by path. `change` edits each text. */
export const inventedSchemas = (year, change = (text) => text) =>
  Object.fromEntries(
    Object.entries({
      'rod/Udlaan.xsd': report('Udlån'),
      'rod/Indlaan.xsd': report('Indlån'),
      'dele/Værdier.xsd': values,
      'dele/typer/Open.xsd': open,
    }).map(([path, body]) => [`rente ${year}/${path}`, change(xsd(namespaceOf(year), body))]),
  );

export const withRenamedElement = (text) => text.replace('name="KontoID"', 'name="KontoNøgle"');

export const zipOf = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))));

export function writeTree(folder, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}
