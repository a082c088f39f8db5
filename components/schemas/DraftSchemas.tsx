import { useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { Collapsible } from '@/components/shell/Collapsible';
import { DropZone } from '@/components/shell/DropZone';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { useDraft } from '@/components/wizard/context';
import type { SchemaNeed } from '@/lib/core/definition/schema-need';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { SchemaButtons, withoutOtherFiles } from './SchemaButtons';

type Outcome = 'busy' | 'removed' | { isKept: boolean } | { problem: Problem };

function OutcomeAlert({ outcome }: { outcome: Outcome }) {
  const say = useSay();
  if (outcome === 'busy') return <Busy label={t('Læser skemaerne …', 'Reading the schemas …')} />;
  if (outcome === 'removed') {
    return (
      <Alert tone="success" role="status" takesFocus>
        {say('Skemaerne er fjernet.', 'The schemas have been removed.')}
      </Alert>
    );
  }
  if ('problem' in outcome) {
    return (
      <Alert
        tone="error"
        role="alert"
        takesFocus
        title={say('Skemaerne er ikke tilføjet', 'The schemas were not added')}
      >
        {say(outcome.problem.message)}
      </Alert>
    );
  }
  return (
    <Alert tone={outcome.isKept ? 'success' : 'warning'} role="status" takesFocus>
      {outcome.isKept
        ? say(
            'Skemaerne er gemt og bruges også til dine andre kunder.',
            'The schemas are saved, and used for your other clients too.',
          )
        : say(
            'Skemaerne bruges nu, men er ikke gemt i browseren. Tilføj dem igen næste gang.',
            'The schemas are in use, but are not saved in the browser. Add them again next time.',
          )}
    </Alert>
  );
}

function SchemasOfYear({ need, year }: { need: SchemaNeed; year: number }) {
  const say = useSay();
  const { session, overview, refresh, fail } = useDraft();
  const [outcome, setOutcome] = useState<Outcome>();
  const { schema } = overview;
  const [isRequired, isBusy] = [need.isRequired(year), outcome === 'busy'];

  const run = (work: () => Promise<Outcome>) => {
    if (isBusy) return;
    setOutcome('busy');
    work()
      .then((done) => refresh().then(() => setOutcome(done)))
      .catch(fail);
  };
  const add = (files: File[]) => run(async () => session.schemas.add(files));
  const remove = () => run(() => session.schemas.remove().then(() => 'removed'));

  const body = (
    <>
      <p>
        {schema
          ? say(`Hver fil valideres mod ${schema}.`, `Each file is validated against ${schema}.`)
          : `${
              isRequired
                ? say(
                    `Tilføj skemaerne for ${year}, så laver Klarfil filen til upload og validerer den mod dem.`,
                    `Add the schemas for ${year}, and Klarfil makes the file to upload and validates it against them.`,
                  )
                : say(
                    `Klarfil kender formatet for ${year}, så det er ikke nødvendigt.`,
                    `Klarfil knows the format for ${year}, so this is not needed.`,
                  )
            } ${say(need.help)}`}
      </p>
      <DropZone takesFolders onDrop={(files) => add(withoutOtherFiles(files))}>
        <SchemaButtons isDisabled={isBusy} onChoose={add}>
          <span className="muted">
            {schema
              ? say('eller slip nye skemaer her for at erstatte dem.', 'or drop new schemas here to replace them.')
              : say('eller slip skemaerne her.', 'or drop the schemas here.')}
          </span>
          {schema && (
            <button className="link-button" onClick={remove}>
              {say('Fjern skemaerne', 'Remove the schemas')}
            </button>
          )}
        </SchemaButtons>
      </DropZone>
      {outcome && <OutcomeAlert outcome={outcome} />}
    </>
  );
  return isRequired ? (
    <Card className="schemas screen-only" title={say(`XML-skemaer for ${year}`, `XML schemas for ${year}`)}>
      {body}
    </Card>
  ) : (
    <div className="schemas screen-only">
      <Collapsible
        title={say('Validér mod dine egne XML-skemaer', 'Validate against your own XML schemas')}
        forceOpen={Boolean(schema ?? outcome)}
      >
        {body}
      </Collapsible>
    </div>
  );
}

/** Adds, replaces and removes the schemas of the draft's year, for a filing that takes any. */
export function DraftSchemas() {
  const { filing, details } = useDraft();
  const year = filing.schemas?.year(details);
  return filing.schemas && year !== undefined && <SchemasOfYear need={filing.schemas} year={year} />;
}
