import { placeHref } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';

/** A screen's link to its guide. It opens beside the screen, which keeps its place and whatever is not saved. */
export function HelpLink({ page = 'any-filing' }: { page?: string }) {
  const say = useSay();
  return (
    <a className="help-link screen-only" href={placeHref(useLanguage(), `help/${page}`)} target="_blank">
      {say('Vejledning', 'Guide')}
      <span className="sr-only"> {say('(åbner i en ny fane)', '(opens in a new tab)')}</span>
    </a>
  );
}
