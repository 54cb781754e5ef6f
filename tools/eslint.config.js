import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { root } from './root.js';

export default defineConfig(
  // The framework apps are checked by their own compilers.
  globalIgnores([
    '**/dist/',
    'coverage/',
    'demo/frameworks/',
    'generated/',
    'tools/compatibility/released/',
  ]),
  {
    extends: [js.configs.recommended],
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { eqeqeq: ['error', 'smart'], 'prefer-const': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [
      typescript.configs.strictTypeChecked,
      lit['flat/recommended'],
      wc['flat/recommended'],
      litA11y.configs.recommended,
    ],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Interfaces type the generated accessors and the listeners of the element classes.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  // Angular's types are not installed at the root. `npm run angular` checks these against them.
  {
    files: ['src/angular.ts', 'src/frameworks/angular/*.ts'],
    extends: [typescript.configs.disableTypeChecked],
  },
  {
    files: ['demo/**/*.js', 'test/**/*.js', 'bench/**/*.{js,mjs}', 'tools/compatibility/page/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: [
      '*.mjs',
      'demo/server/*.js',
      'tools/**/*.js',
      'test/hosts/{run,recipes}.js',
      'test/{frameworks,package,screen-reader}/**/*.js',
      'bench/**/*.{js,mjs}',
    ],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-properties': [
        'error',
        ...['it', 'describe'].map((object) => ({
          object,
          property: 'only',
          message: 'It hides the other tests.',
        })),
      ],
    },
  },
);
