import { useSay } from '@/components/shell/language';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { sellerCount } from './counts';
import './sellers.css';

/** Leads to the page of sellers, while any of them has something to supply. */
export function SellersLink() {
  const say = useSay();
  const { filing, overview, hrefTo } = useDraft();
  const count = useWorkerQuery(
    async (session) => filing.chasing && (await session.chaser.counts()).byFilter.incomplete,
    overview.version,
  );
  if (!filing.chasing || !count) return null;
  const { da, en } = sellerCount(count);
  return (
    <div className="surface sellers-link screen-only">
      <p>
        {say(
          `Oplysninger mangler eller ser forkerte ud hos ${da}. Klarfil skriver mailen og tager svaret ind.`,
          `Details are missing or look wrong for ${en}. Klarfil writes the message, and takes the answer in.`,
        )}
      </p>
      <a className="button button-secondary" href={hrefTo({ step: filing.chasing.id })}>
        {say('Spørg sælgerne', 'Ask the sellers')}
      </a>
    </div>
  );
}
