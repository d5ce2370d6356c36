import javascript from '@eslint/js';
import {createNodeResolver, importX} from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import {defineConfig} from 'eslint/config';
import typescript from 'typescript-eslint';

// Imports point down this list, never up.
const layers = [
	'commands',
	'drive',
	'reports',
	'browser',
	'ui',
	'settings',
	'command-line',

	'freetype',
	'files',
	'terminal',
	'simulator',
	'race',
	'interaction',
	'gif',
	'display',
	'formats',
	'core',
];
const userInterface = {
	regex: '^(ink|react)($|/)',
	message: 'Only ui/, reports/ and drive/screen/ use Ink and React.',
};
const inputOutput = {
	regex: '^node:(fs|process|child_process|net|tty|readline)',
	message: 'This layer is pure.',
};
const anyPackage = {
	regex: '^(?!\\.|bidi-js$)',
	message: "core/ imports nothing of Node's, and no package but bidi-js.",
};

function forbiddenIn(layer) {
	if (layer === 'core') return [anyPackage];
	if (layer === 'ui' || layer === 'reports') return [];
	return layers.indexOf(layer) < layers.indexOf('simulator')
		? [userInterface]
		: [userInterface, inputOutput];
}

const restrict = (files, above, patterns) => ({
	files,
	rules: {
		'no-restricted-imports': [
			'error',
			{
				patterns: [
					{
						regex: `^(\\.\\.?/)+(${[...above.map((layer) => `${layer}/`), 'cli\\.js', 'index\\.js'].join('|')})`,
						message: `Imports point down: ${layers.join(' > ')}.`,
					},
					...patterns,
				],
			},
		],
	},
});

export default defineConfig(
	{ignores: ['dist']},
	javascript.configs.recommended,
	typescript.configs.recommended,
	// Terminal code matches escape sequences on purpose.
	{rules: {'no-control-regex': 'off', eqeqeq: 'error', 'max-lines': ['error', 300]}},
	{
		files: ['source/**/*.{ts,tsx}'],
		extends: [typescript.configs.strictTypeChecked],
		languageOptions: {parserOptions: {projectService: true}},
		rules: {
			// An import of a class, or of `{type A}`, loads its module even if only the type is used.
			'@typescript-eslint/consistent-type-imports': ['error', {disallowTypeAnnotations: false}],
			'@typescript-eslint/no-import-type-side-effects': 'error',
			'@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
			'@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
			// noUncheckedIndexedAccess is on, so an index known to be in range is marked with `!`.
			'@typescript-eslint/no-non-null-assertion': 'off',
		},
	},
	{
		files: ['source/**/*.{ts,tsx}'],
		plugins: {'import-x': importX},
		settings: {
			'import-x/extensions': ['.ts', '.tsx'],
			'import-x/resolver-next': [
				createNodeResolver({extensionAlias: {'.js': ['.ts', '.tsx', '.js']}}),
			],
		},
		rules: {'import-x/no-cycle': ['error', {ignoreExternal: true}]},
	},
	{
		files: ['source/{ui,drive/screen}/**/*.{ts,tsx}'],
		plugins: {'react-hooks': reactHooks},
		rules: {'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error'},
	},
	layers.map((layer, depth) =>
		restrict([`source/${layer}/**/*.{ts,tsx}`], layers.slice(0, depth), forbiddenIn(layer)),
	),
	restrict(['source/drive/screen/*'], ['commands'], []),
	restrict(['source/index.ts', 'source/library/*'], ['commands', 'reports', 'ui'], [userInterface]),
);
