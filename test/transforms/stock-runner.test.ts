import jscodeshift from 'jscodeshift';
import { join } from 'node:path';
import { verifySameRuntime } from '../../core/verify/verify';
import { transforms } from '../../transforms';
import { Sandbox, REPOSITORY } from '../support/sandbox';
import { convert } from '../support/convert';
import { fixtures } from '../support/fixtures';

const api = { j: jscodeshift, jscodeshift, report() {}, stats() {} };

test('the jscodeshift command line runs a transform on its own', () => {
  const project = new Sandbox({ 'src/a.js': '// @flow\nclass A {\n  b: ?mixed[] = null;\n}\n' });
  const runner = require.resolve('jscodeshift/bin/jscodeshift.js');
  const { code } = project.exec(process.execPath, [
    runner,
    '--run-in-band',
    '-t',
    join(REPOSITORY, 'dist/transforms/maybe-types.js'),
    'src',
  ]);
  expect([code, project.read('src/a.js')]).toEqual([
    0,
    '// @flow\nclass A {\n  b: mixed[] | null | undefined = null;\n}\n',
  ]);
});

test('every transform exports a parser that reads Flow', () => {
  for (const { definition } of transforms) {
    expect(require(`../../transforms/${definition.name}`).parser.parse('component A() {}').body[0].type).toBe(
      'ComponentDeclaration',
    );
  }
});

const STANDALONE = fixtures.filter(({ path, isLibdef }) => path.endsWith('.js') && !isLibdef);

test.each(STANDALONE)(
  '$id: one transform after another ends in the same program as all at once',
  ({ input, path }) => {
    const commentTypes = transforms.filter(({ definition }) => definition.readsCommentTypes);
    const output = [...commentTypes, ...transforms].reduce(
      (source, transform) => transform({ source, path }, api),
      input,
    );
    const { code, extension } = convert(input, { path });
    expect(() => verifySameRuntime(code, output, `output${extension}`)).not.toThrow();
  },
);
