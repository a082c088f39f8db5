import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pageTitles } from '@/components/shell/pages';
import { filingIds, loadFilings } from '@/lib/filings/registry';
import { languages } from '@/lib/values/wording';
import { helpPages } from './guides';
import { parseMarkup } from './markup';

const sections = helpPages.flatMap((page) => page.sections);
const steps = sections.flatMap((section) => section.steps ?? []);
const texts = [
  ...sections.flatMap(({ intro, notes = [], terms = [] }) => [intro, ...notes, ...terms.flat()]),
  ...steps.flatMap(({ text, check }) => [text, check]),
].filter(Boolean);

const helpPlaces = helpPages.flatMap(({ id, sections }) => [id, ...sections.map((section) => `${id}#${section.id}`)]);
const places = [...Object.keys(pageTitles), ...filingIds, ...helpPlaces.map((place) => `help/${place}`)];

const appSource = ['components', 'lib']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
  .filter((path) => /(?<!\.test)\.tsx?$/.test(path) && !/^components.help/.test(path))
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n');

/** Whether the app has it as a whole text, or as the words before a count or a name. */
const isOnScreen = (label) =>
  [`'${label}'`, `"${label}"`, `\`${label} \${`, `\`${label} (\${`].some((literal) => appSource.includes(literal));

describe.each(languages)('the guides in %s', (language) => {
  const runs = texts.flatMap((text) => parseMarkup(text[language]));

  test('have exactly the pictures that were taken, each with its size', () => {
    const shown = [...new Set(steps.flatMap(({ picture }) => picture?.name ?? []))].sort();
    const taken = readdirSync(`public/help/${language}`).map((file) => file.replace('.webp', ''));
    const sizes = JSON.parse(readFileSync(`components/help/picture-sizes.${language}.json`, 'utf8'));
    expect(taken.sort()).toEqual(shown);
    expect(Object.keys(sizes).sort()).toEqual(shown);
  });

  test('link only to pages and sections that exist', () => {
    const links = runs.flatMap(({ to }) => to ?? []);
    expect(links).toContain('help/clients#backup');
    expect(links.filter((to) => !places.includes(to))).toEqual([]);
  });

  test("quote only the app's own words", () => {
    const labels = new Set(runs.filter(({ isLabel }) => isLabel).map(({ text }) => text));
    expect(labels).toContain({ da: 'Fortsæt', en: 'Continue' }[language]);
    expect([...labels].filter((label) => !isOnScreen(label))).toEqual([]);
  });

  test('leave no mark open', () => {
    expect(runs.filter(({ text }) => /[*[\]]/.test(text))).toEqual([]);
  });
});

test('every guide that a filing, a step or a screen names exists', async () => {
  const declared = (await loadFilings())
    .flatMap((filing) => [filing, ...filing.steps, filing.chasing])
    .flatMap((part) => part?.helpPage ?? []);
  const linked = [...appSource.matchAll(/<HelpLink page="(.+?)"/g)].map(([, page]) => page);
  expect([...declared, ...linked]).toEqual(expect.arrayContaining(['sellers', 'clients#backup']));
  expect([...declared, ...linked].filter((place) => !helpPlaces.includes(place))).toEqual([]);
});
