import {
  any,
  codeAmong,
  dayInXml,
  filledIn,
  one,
  optional,
  textThat,
  xmlDate,
  xmlDateTime,
  type Child,
  type Shape,
  type TextCheck,
} from '@/lib/core/authority-files/xml-shape';
import { readCell } from '@/lib/core/fields/cell';
import { clockTime } from '@/lib/core/fields/kinds';
import type { Field } from '@/lib/core/fields/table';
import type { ClockTime } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import { tidy, type Reading } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { fields, listText } from '../model/entry';
import { statuses } from '../model/status';
import { enrolment, type Node } from './layout';
import type { MessageKind } from './recognise';

const inXml = { ...danish, decimal: '.' } as const;

export const readListed = (field: Field, text: string): Reading<unknown> =>
  readCell(field, field.kind.conventionAspect === 'dateOrder' ? (dayInXml(text) ?? text) : text, inXml);

export const momentIn = (text = ''): ClockTime | undefined =>
  xmlDateTime(text) ? undefined : clockTime.read(tidy(text), inXml).value;

const number = textThat(/^\d+(?:\.\d+)?$/, t('et tal på mindst 0, fx 7.4', 'a number of at least 0, like 7.4'));

/** A draft forgives other spellings, names for codes and a hyphen in a CPR number. A list does not. */
function strictly(field: Field, isRequired: boolean): TextCheck {
  const { conventionAspect, options } = field.kind;
  const codes = options && codeAmong(options.flatMap(({ value }) => listText(readListed(field, value).value) ?? []));
  const form = codes ?? (conventionAspect && (conventionAspect === 'decimal' ? number : xmlDate));
  return (written) => {
    const text = tidy(written);
    if (!text) return isRequired ? filledIn(text) : undefined;
    const { value, problem } = readListed(field, text);
    if (form) return form(text) ?? problem;
    const meant = listText(value) ?? text;
    return meant === text ? problem : codeAmong([meant])(text);
  };
}

const childrenOf = (nodes: readonly Node[]): Child[] =>
  nodes.map((node) =>
    (node.isRequired ? one : optional)(
      node.name,
      'key' in node
        ? strictly(fields[node.key], node.isRequired)
        : {
            children: 'nodes' in node ? childrenOf(node.nodes) : [any(node.item, { children: childrenOf(node.each) })],
          },
    ),
  );

const id = strictly(fields.id, true);
const absent: Shape = {
  children: [one('HoplGUID', id), one('Begrundelse', codeAmong(['ALDRIG_OPRETTET', 'SLETTET']))],
};

export const shapes: Readonly<Record<MessageKind, Shape>> = {
  list: {
    children: [
      one('Modtager', { children: [one('ModtagerSystemID', filledIn), one('ModtagerSystemTransaktionsID', filledIn)] }),
      one('Behandlingstidspunkt', xmlDateTime),
      optional('TilmeldingListe', { children: [any('Tilmelding', { children: childrenOf(enrolment) })] }),
      optional('IngenTilmeldingListe', { children: [any('IngenTilmelding', absent)] }),
    ],
  },
  notification: {
    children: [
      one('TransaktionIdentifikator', filledIn),
      one('HaendelseRegistreretDatoTid', xmlDateTime),
      one('HoplGUIDIdentifikator', id),
      one('UdfyldelsesStatusTekst', codeAmong(Object.keys(statuses))),
      one('HoldStartDatoTid', xmlDateTime),
    ],
  },
  processing: {
    children: [
      one('TransaktionId', filledIn),
      one('Timestamp', xmlDateTime),
      one('HoplGUID', (text) => readListed(fields.id, text).problem),
      one('Behandlingsstatus', filledIn),
    ],
  },
};
