import { HelpLink } from '@/components/help/HelpLink';
import { takeFocus } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { hrefOfPlace } from './place';

/** The heading of a page under the table of clients. It leaves the tab's title alone, since a name may be a person's. */
export function PageHeading({ title }: { title: string }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <>
      <a className="all-clients screen-only" href={hrefOfPlace(language)}>
        {say('Alle kunder', 'All clients')}
      </a>
      <div className="page-head">
        <h1 ref={takeFocus} tabIndex={-1}>
          {title}
        </h1>
        <HelpLink page="clients" />
      </div>
    </>
  );
}
