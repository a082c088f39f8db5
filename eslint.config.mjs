import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', 'e2e/**', 'test/**'];

const refuse = (regex, message) => ({ regex, message });
const node = refuse(`^(node:|(${builtinModules.join('|')})$)`, 'Only lib/cli uses Node.');
const react = refuse('^(react|next|@tanstack|@hookform)', 'lib has no React.');
const climbing = (levels) =>
  refuse(
    `^(\\.\\./){${levels}}(?!(\\.\\./)*node_modules)`,
    'Reach another folder through @/, where these rules see it.',
  );
const only = (...allowed) =>
  refuse(`^@/(?!(${allowed.join('|')})($|/))`, `This folder may import only: ${allowed.join(', ')}.`);

/** The same limits for `import` statements and for `import()`. */
const importRules = (files, patterns, more = {}) => ({
  files,
  ignores: tests,
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
        message,
      })),
    ],
    ...more,
  },
});

const noNodeGlobals = { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] };
const layer = (files, allowed, levels = 1) =>
  importRules(files, [node, react, climbing(levels), only(...allowed)], noNodeGlobals);

const base = ['lib/values', 'lib/intake', 'lib/output', 'lib/sealing'];
/** Each room of the core imports only those after it. */
const rooms = ['engine', 'results', 'authority-files', 'import', 'rules', 'draft', 'definition', 'fields'].map(
  (room) => `lib/core/${room}`,
);
const core = [...base, 'lib/core'];
const hosts = [...core, 'lib/filings/registry', 'lib/filings/check-files'];

/** Writers, readers and parsers belong to the worker. A page may name their types. */
const heavy = {
  ...refuse(
    '^(papaparse|@/lib/(intake|output)/|@/lib/core/(engine|import)/|@/lib/core/(authority-files/finished|results/(template|workbooks))$|@/lib/filings/check-files|@/lib/worker/(?!start$)|@/lib/workspace/(?!(status|folders|marks|history)$))',
    'A page asks the worker for this.',
  ),
  allowTypeImports: true,
};

export default typescript.config(
  { ignores: ['.next', 'out', 'dist', 'test-results', 'next-env.d.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['{app,components,lib}/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }] },
  },
  { files: ['{app,components}/**'], ...reactHooks.configs.flat.recommended },

  // Imports point one way: hosts and components → filings → core → intake, output, sealing → values.
  layer(['lib/values/**'], ['lib/values']),
  layer(['lib/intake/**', 'lib/output/**', 'lib/sealing/**'], ['lib/values']),
  layer(['lib/intake/*/*'], ['lib/values', 'lib/intake']),
  ...rooms.flatMap((room, at) => [
    layer([`${room}/*`], [...base, ...rooms.slice(at)]),
    layer([`${room}/*/*`], [...base, ...rooms.slice(at)], 2),
  ]),
  layer(['lib/filings/*.ts', 'lib/filings/*/*.ts'], core),
  layer(['lib/filings/*/*/*.ts'], core, 2),
  layer(['lib/filings/*/*/*/*.ts'], core, 3),
  layer(['lib/workspace/**'], core),
  layer(['lib/workspace/*/*'], [...core, 'lib/workspace']),
  layer(['lib/offline/**'], ['lib/values']),
  layer(['lib/worker/**'], [...hosts, 'lib/workspace', 'lib/worker']),
  importRules(['lib/cli/**'], [react, climbing(1), only(...hosts)]),
  importRules(
    ['{app,components}/**'],
    [node, climbing(1), heavy, only(...hosts, 'lib/workspace', 'lib/worker', 'lib/offline/key-relay', 'components')],
  ),
);
