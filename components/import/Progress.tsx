import { Alert } from '@/components/shell/Alert';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { t } from '@/lib/values/wording';
import type { ImportController } from './use-import';

const workLabels = {
  reading: t('Læser filen …', 'Reading the file …'),
  'adding up': t('Regner sammen …', 'Adding up …'),
  saving: t('Gemmer rækkerne …', 'Saving the rows …'),
};

export function Progress({ work }: Required<Pick<ImportController, 'work'>>) {
  const say = useSay();
  return (
    <label className="import-progress">
      {say(workLabels[work.kind])} <progress value={work.done} />
    </label>
  );
}

/** The files and the answers that could not be read. */
export function Refusals({ refused }: Pick<ImportController, 'refused'>) {
  const say = useSay();
  return refused.map(({ name, problem }, index) => (
    <Alert
      key={index}
      tone="error"
      role="alert"
      tabIndex={-1}
      ref={index === 0 ? takeFocus : undefined}
      title={
        name
          ? say(`${name} kunne ikke indlæses`, `${name} could not be imported`)
          : say('Filen kan ikke læses sådan', 'The file cannot be read that way')
      }
    >
      {say(problem.message)} {say('Kladden er ikke ændret.', 'The draft has not been changed.')}
    </Alert>
  ));
}
