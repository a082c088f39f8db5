import type { Ref } from 'react';
import { useFormState } from 'react-hook-form';
import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';
import type { Page } from '@/lib/core/fields/pages';
import type { Answers } from './input';

interface Props {
  pages: readonly Page[];
  current?: Page;
  /** Gets the current page's button. */
  ref: Ref<HTMLButtonElement>;
  onOpen: (page: Page) => void;
}

/** The pages of a long form. Any can be opened at any time, since every keystroke is saved. */
export function PageList({ pages, current, ref, onOpen }: Props) {
  const say = useSay();
  const { errors } = useFormState<Answers>();
  return (
    <nav className="form-pages" aria-label={say('Formularens sider', 'Pages of the form')}>
      {pages.map((page) => (
        <button
          key={page.id}
          ref={page === current ? ref : undefined}
          type="button"
          aria-current={page === current ? 'step' : undefined}
          onClick={() => onOpen(page)}
        >
          {page.title && say(page.title)}
          {page.keys.some((key) => errors[key]) && <Tag tone="error">{say('Fejl', 'Error')}</Tag>}
        </button>
      ))}
    </nav>
  );
}
