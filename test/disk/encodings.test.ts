import fs from 'node:fs';
import { convertPaths } from '../..';
import { readTextFile } from '../../disk/read';
import { replaceText } from '../../disk/write';
import { Sandbox } from '../support/sandbox';

const flow = (text: string) =>
  `#!/usr/bin/env node\n// @flow\nconst s = '${text}'; let a: ?string;\nfunction f() {\n\treturn (s: mixed);\n}`;
const typeScript = (text: string) =>
  `#!/usr/bin/env node\nconst s = '${text}'; let a: string | null | undefined;\nfunction f() {\n\treturn s as unknown;\n}`;

const SAVED_AS: Record<string, [text: string, save: (text: string) => Buffer]> = {
  'UTF-8': ['é😀', (text) => Buffer.from(text)],
  'UTF-8 with a BOM': ['é😀', (text) => Buffer.from(`\uFEFF${text}`)],
  'UTF-16LE': ['é😀', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  'UTF-16BE': ['é😀', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  'UTF-16LE without a BOM': ['é😀', (text) => Buffer.from(text, 'utf16le')],
  'UTF-16BE without a BOM': ['é😀', (text) => Buffer.from(text, 'utf16le').swap16()],
  'Latin-1': ['é\x85\xa0ÿ', (text) => Buffer.from(text, 'latin1')],
  'Latin-1 after a BOM': ['é', (text) => Buffer.from(`\xef\xbb\xbf${text}`, 'latin1')],
  CRLF: ['😀', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  CR: ['😀', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  'mixed line ends': ['😀', (text) => Buffer.from(text.replaceAll(';\n', ';\r\n'))],
};

test.each(Object.entries(SAVED_AS))(
  '%s converts to the same result, and stays so',
  async (_, [text, save]) => {
    const project = new Sandbox({ 'a.js': save(flow(text)) });
    const { files } = await convertPaths([], { cwd: project.root, force: true });
    expect(files).toMatchObject([{ status: 'converted', lines: 6 }]);
    expect(fs.readFileSync(project.path('a.ts'))).toEqual(save(typeScript(text)));
  },
);

test('a character that the encoding lacks is not written', async () => {
  const original = Buffer.from('// é', 'latin1');
  const project = new Sandbox({ 'a.js': original });
  await expect(replaceText(readTextFile(project.path('a.js')), '€')).rejects.toThrow('save it as UTF-8');
  expect(fs.readFileSync(project.path('a.js'))).toEqual(original);
});

test('UTF-32 is refused by name', async () => {
  const project = new Sandbox({ 'a.js': Buffer.from('fffe000061000000', 'hex') });
  const { files } = await convertPaths([], { cwd: project.root, force: true });
  expect(files).toMatchObject([{ status: 'failed', reason: expect.stringContaining('UTF-32') }]);
});
