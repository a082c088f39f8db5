// A server component, like the index, so that no guide's text is in another page's scripts.
import { fileHref, hrefOf, placeHref } from '@/components/shell/href';
import { Card } from '@/components/ui/Card';
import { sayIn, type Language, type Wording } from '@/lib/values/wording';
import type { HelpPage, HelpSection, Picture } from './help-page';
import { parseMarkup } from './markup';
import da from './picture-sizes.da.json';
import en from './picture-sizes.en.json';
import './help.css';

const sizes: Record<Language, Record<string, { width: number; height: number }>> = { da, en };

function Marked({ text, language }: { text: Wording; language: Language }) {
  return parseMarkup(text[language]).map((run, index) => {
    if (run.isLabel) return <b key={index}>{run.text}</b>;
    if (!run.to) return run.text;
    return (
      <a key={index} href={placeHref(language, run.to)}>
        {run.text}
      </a>
    );
  });
}

function Screenshot({ name, alt, language }: Picture & { language: Language }) {
  const size = sizes[language][name];
  // The pictures are taken from the built app, so it must build before a new one exists.
  if (!size) return null;
  const address = fileHref(`help/${language}/${name}.webp`);
  // The link gives a phone the picture at full size.
  return (
    <a className="help-picture" href={address}>
      <img src={address} alt={alt[language]} {...size} loading="lazy" />
    </a>
  );
}

function Section({ id, title, intro, steps, notes, terms, language }: HelpSection & { language: Language }) {
  const say = sayIn(language);
  const marked = (text: Wording) => <Marked text={text} language={language} />;
  return (
    <Card id={id} title={say(title)}>
      {intro && <p>{marked(intro)}</p>}
      {steps && (
        <ol className="help-steps no-max-width">
          {steps.map(({ text, check, picture }) => (
            <li key={text.en}>
              <p>{marked(text)}</p>
              {check && (
                <p className="help-check">
                  <strong>{say('Tjek:', 'Check:')}</strong> {marked(check)}
                </p>
              )}
              {picture && <Screenshot {...picture} language={language} />}
            </li>
          ))}
        </ol>
      )}
      {notes && (
        <ul>
          {notes.map((note) => (
            <li key={note.en}>{marked(note)}</li>
          ))}
        </ul>
      )}
      {terms && (
        <dl className="help-terms">
          {terms.map(([term, meaning]) => (
            <div key={term.en}>
              <dt>{say(term)}</dt>
              <dd>{marked(meaning)}</dd>
            </div>
          ))}
        </dl>
      )}
    </Card>
  );
}

export function HelpArticle({ page, language }: { page: HelpPage; language: Language }) {
  const say = sayIn(language);
  return (
    <>
      <p className="subheading screen-only">
        <a href={hrefOf(language, 'help')}>{say('Alle vejledninger', 'All guides')}</a>
      </p>
      <h1>{say(page.title)}</h1>
      <p className="font-lead">{say(page.summary)}</p>
      <div className="help-article page-cards">
        <nav className="surface screen-only" aria-labelledby="contents">
          <h2 id="contents" className="surface-title">
            {say('På denne side', 'On this page')}
          </h2>
          <ul>
            {page.sections.map(({ id, title }) => (
              <li key={id}>
                <a href={`#${id}`}>{say(title)}</a>
              </li>
            ))}
          </ul>
        </nav>
        <div className="stack">
          {page.sections.map((section) => (
            <Section key={section.id} {...section} language={language} />
          ))}
        </div>
      </div>
    </>
  );
}
