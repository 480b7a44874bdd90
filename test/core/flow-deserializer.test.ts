import { copyOfTree, decodeTree } from '../../core/flow-deserializer';
import { parseEncoded } from '../../core/flow-wasm';
import { fixtures } from '../support/fixtures';

const { parse } = require('flow-parser/dist/FlowParser');

const OPTIONS = {
  flow: 'all',
  enableEnums: true,
  enableRecords: true,
  enableExperimentalComponentSyntax: true,
  enableExperimentalFlowMatchSyntax: true,
  enableExperimentalDecorators: true,
  allowReturnOutsideFunction: true,
  throwOnParseErrors: false,
};
const ODD_TEXTS = [
  '',
  '#!/usr/bin/env node\n/* é 😀 */ a = ["\\ud800", "\ufffd", "\\0", 1.5, 2e300, 3n, /x/g, [, 1], `a${b}`]; // end',
  // These two names have one hash.
  'Aa; BB; Aa;',
  'let a: = 1;',
];

const UNREAD = new Set(['loc', 'parent', 'depth', 'docblock']);
const plain = (tree) =>
  JSON.stringify({ ...tree, sourceType: undefined }, (key, value) =>
    UNREAD.has(key) ? undefined : typeof value === 'bigint' ? `${value}n` : value,
  );

test("trees are those of the parser's own reader, also when read from a copy after other parses", () => {
  const texts = [...ODD_TEXTS, ...fixtures.map(({ input }) => input)];
  const copies = texts.map((text) => parseEncoded(text, 'a.js', copyOfTree));
  texts.forEach((text, index) => {
    const expected = plain(parse(text, OPTIONS));
    expect(plain(parseEncoded(text, 'a.js', decodeTree))).toBe(expected);
    expect(plain(decodeTree(copies[index]))).toBe(expected);
  });
});
