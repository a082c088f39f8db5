import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { Points } from '@/components/shell/Points';
import type { Evidence } from '@/lib/core/definition/filing';
import { notCheckedText, type NotChecked } from '@/lib/core/definition/not-checked';
import { t } from '@/lib/values/wording';
import '@/components/schemas/schemas.css';

const levels = {
  schema: t(
    'Filformatet er kontrolleret mod det officielle skema, men ikke afprøvet hos myndigheden.',
    'The file format is checked against the official schema, but has not been tried at the authority.',
  ),
  specification: t(
    'Filen følger den offentliggjorte specifikation, men er ikke afprøvet hos myndigheden.',
    'The file follows the published specification, but has not been tried at the authority.',
  ),
  worksheet: t(
    'Du får kun et arbejdspapir og en kontrol, for der er ikke offentliggjort noget format til upload.',
    'You get only a worksheet and a check, since no upload format is published.',
  ),
};

interface Props {
  evidence: Evidence;
  notChecked?: readonly NotChecked[];
}

/** One plain sentence, with the source and the reservations in a fold. It fills a card. */
export function EvidenceStatement({ evidence: { level, statement, source, unconfirmed }, notChecked = [] }: Props) {
  const say = useSay();
  const lists = [
    { title: say('Dette er ikke bekræftet', 'What is not confirmed'), points: unconfirmed },
    {
      title: say('Dette kan Klarfil ikke kontrollere', 'What Klarfil cannot check'),
      points: notChecked.map(notCheckedText),
    },
  ];
  return (
    <>
      <h2 className="surface-title">{say('Hvad bygger resultatet på?', 'What is the result based on?')}</h2>
      <p className="schema-name">{say(statement ?? levels[level])}</p>
      <Collapsible title={say('Kilde og forbehold', 'Source and reservations')}>
        <p>
          {say(source)}{' '}
          {say(
            'Intet er afprøvet mod myndighedens eget modtagesystem.',
            "Nothing has been tested against the authority's own system.",
          )}
        </p>
        {lists
          .filter(({ points }) => points.length > 0)
          .map(({ title, points }) => (
            <section key={title}>
              <h3 className="h5">{title}</h3>
              <Points points={points} />
            </section>
          ))}
      </Collapsible>
    </>
  );
}
