import { hrefOf } from '@/components/shell/href';
import { pageTitles } from '@/components/shell/pages';
import { sayIn, type Language } from '@/lib/values/wording';
import { helpPages } from './guides';
import './help.css';

export function HelpIndex({ language }: { language: Language }) {
  const say = sayIn(language);
  return (
    <>
      <h1>{say(pageTitles.help)}</h1>
      <p className="font-lead">
        {say(
          'Korte vejledninger, trin for trin. Alle navne og tal på billederne er opdigtede.',
          'Short guides, step by step. Every name and figure in the pictures is invented.',
        )}
      </p>
      <div className="help-index page-cards">
        {helpPages.map(({ id, title, summary }) => (
          <section key={id} className="surface">
            <h2 className="surface-title">
              <a href={hrefOf(language, 'help', id)}>{say(title)}</a>
            </h2>
            <p>{say(summary)}</p>
          </section>
        ))}
      </div>
    </>
  );
}
