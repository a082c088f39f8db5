import { useSay } from '@/components/shell/language';
import { useDraft } from './context';
import { routeBack } from './steps';

export function BackLink() {
  const say = useSay();
  const { steps, step, route, hrefTo } = useDraft();
  const back = routeBack(route, step, steps);
  return (
    back && (
      <a className="back-link" href={hrefTo(back)}>
        {say('Tilbage', 'Back')}
      </a>
    )
  );
}
