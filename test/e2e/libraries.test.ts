// The table of library types, against the libraries' real typings.
import { join } from 'node:path';
import { LIBRARIES } from '../../transforms/tables/libraries';
import { compileErrors } from '../support/compile';
import { convert } from '../support/convert';

const MODULES = join(__dirname, 'node_modules');
const OPTIONS = {
  skipLibCheck: true,
  types: ['node', 'jest'],
  paths: { '*': [`${MODULES}/@types/*`, `${MODULES}/*`] },
};
const NATIVE_FILES =
  `StyleSheet CoreEventTypes ViewPropTypes TextInput ScrollView Pressable Modal Switch TextProps ImageProps
  ImageSource EdgeInsetsPropType ViewAccessibility ViewabilityHelper EventEmitter`.split(/\s+/);
const SPECIFIERS = [
  ...['redux', 'react-redux', 'styled-components', '@emotion/styled', 'http', 'https', 'fs'],
  ...NATIVE_FILES.map((name) => `react-native/Libraries/Some/${name}`),
];

test('every target compiles, and none is `any`', () => {
  const files = LIBRARIES.map(({ modules, types }, index) => {
    const from = SPECIFIERS.find((each) => modules.test(each));
    const lines = Object.keys(types).map((name) => {
      const list = /^Middleware/.test(name) ? '<Sample, Sample>' : '<Sample, Sample, Sample>';
      return `export type With${name} = ${name}${list};`;
    });
    const { code } = convert(
      [`import type {${Object.keys(types)}} from '${from}';`, "type Sample = {type: 'a'};", ...lines].join(
        '\n',
      ),
    );
    const checks = Object.keys(types).map(
      (name) => `export const is${name}Known: 0 extends 1 & With${name} ? never : true = true;`,
    );
    return [`library${index}.ts`, [code, ...checks].join('\n')];
  });
  expect(compileErrors(Object.fromEntries(files), OPTIONS)).toEqual([]);
});

test('the arguments keep their meaning', () => {
  const { code } = convert(`
    import {createStore, type Store, type Dispatch, type Middleware} from 'redux';
    import styled, {type StyledComponent} from 'styled-components';
    import type {ViewStyleProp, ViewStyle} from 'react-native/Libraries/StyleSheet/StyleSheet';
    type Cash = {coins: number};
    type Pay = {type: 'PAY'};
    const till: Store<Cash, Pay, Dispatch<Pay>> = createStore<Cash, Pay, Dispatch<Pay>>((cash: Cash = {coins: 0}, pay: Pay) => cash);
    const hook: Middleware<Cash, Pay> = (api) => (next) => (action) => api.getState().coins;
    const count = jest.fn<[string], number>((text) => text.length);
    export const log: JestMockFn<$ReadOnlyArray<?string>, void> = jest.fn<$ReadOnlyArray<?string>, void>();
    const Tile: StyledComponent<{warm: boolean}, {||}, HTMLDivElement> = styled.div\`color: red;\`;
    const plain: ViewStyle = {flex: 1};
    const styles: ViewStyleProp = [plain, null];
  `);
  const wrong = [
    'till.getState().notes;',
    "till.dispatch({type: 'STEAL'});",
    'count(1);',
    "const text: ViewStyle = {flex: 'a'};",
  ];
  const checks = wrong.map((line) => `// @ts-expect-error\n${line}`);
  expect(compileErrors({ 'till.ts': [code, ...checks].join('\n') }, OPTIONS)).toEqual([]);
});
