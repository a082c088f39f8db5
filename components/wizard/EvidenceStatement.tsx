import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { Points } from '@/components/shell/Points';
import type { Evidence } from '@/lib/core/definition/filing';
import { notCheckedText, type NotChecked } from '@/lib/core/definition/not-checked';
import { t } from '@/lib/values/wording';

const levels = {
  schema: t(
    'Filformatet er kontrolleret mod det officielle skema.',
    'The file format is checked against the official schema.',
  ),
  specification: t('Filen følger den offentliggjorte specifikation.', 'The file follows the published specification.'),
  worksheet: t(
    'Kun arbejdspapir og kontrol: der er ikke offentliggjort noget format til upload.',
    'Worksheet and check only: no upload format is published.',
  ),
};

export function EvidenceStatement({
  evidence: { level, source, unconfirmed },
  notChecked = [],
  forceOpen,
}: {
  evidence: Evidence;
  notChecked?: readonly NotChecked[];
  forceOpen?: boolean;
}) {
  const say = useSay();
  return (
    <section>
      <h2 className="h3">{say('Hvad bygger resultatet på?', 'What is the result based on?')}</h2>
      <p>
        <strong>{say(levels[level])}</strong> {say('Grundlag:', 'Source:')} {say(source)}{' '}
        {say(
          'Intet er afprøvet mod myndighedens eget modtagesystem.',
          "Nothing has been tested against the authority's own system.",
        )}
      </p>
      {unconfirmed.length > 0 && (
        <Collapsible title={say('Dette er ikke bekræftet', 'What is not confirmed')} forceOpen={forceOpen}>
          <Points points={unconfirmed} />
        </Collapsible>
      )}
      {notChecked.length > 0 && (
        <Collapsible
          title={say('Dette kan Klarfil ikke kontrollere', 'What Klarfil cannot check')}
          forceOpen={forceOpen}
        >
          <Points points={notChecked.map(notCheckedText)} />
        </Collapsible>
      )}
    </section>
  );
}
