// After a change that is meant, `UPDATE_FIXTURES=1 npx jest fixtures` rewrites the outputs. Read them before you commit.
import fc from 'fast-check';
import fs from 'node:fs';
import { join } from 'node:path';
import { convertText } from '../../core/convert';
import { modulesFor } from '../../project/modules';
import { Project } from '../../project/project';
import { transforms } from '../../transforms';
import { Sandbox } from '../support/sandbox';
import { fixtures, FIXTURES, flowProject, typeScriptProject } from '../support/fixtures';

function converterFor(files) {
  const sandbox = new Sandbox(files);
  const project = new Project({ roots: [sandbox.root] });
  return (text, name, options) => {
    const path = sandbox.path(name);
    const [settings, modules] = [project.settingsOf(path), modulesFor(project, path)];
    return convertText(text, path, { transforms, settings, modules, ...options });
  };
}

const inFlowProject = converterFor(flowProject);

describe.each(fixtures)('$id', ({ id, isLibdef, path, input, output, outputPath, outputExtension }) => {
  test('converts as stored', () => {
    const { code, extension } = inFlowProject(input, path, { isLibdef });
    if (process.env.UPDATE_FIXTURES) fs.writeFileSync(join(FIXTURES, `${id}.output${extension}`), code);
    else expect({ code, extension }).toEqual({ code: output, extension: outputExtension });
  });

  if (process.env.UPDATE_FIXTURES) return;

  test('is not changed by converting it again', () => {
    expect(inFlowProject(output, outputPath, { isLibdef }).code).toBe(output);
  });

  test('gives the same bytes in any order of the transforms', () => {
    const orders = fc.sample(fc.shuffledSubarray([...transforms], { minLength: transforms.length }), {
      seed: 7,
      numRuns: 3,
    });
    for (const order of [transforms.toReversed(), ...orders]) {
      expect(inFlowProject(input, path, { isLibdef, transforms: order }).code).toBe(output);
    }
  });
});

test('the output is the same when the other modules are already TypeScript', () => {
  if (process.env.UPDATE_FIXTURES) return;
  const configs = Object.fromEntries(Object.entries(flowProject).filter(([name]) => name.endsWith('.json')));
  const inTypeScriptProject = converterFor({ ...typeScriptProject, ...configs });
  for (const { input, path, isLibdef, output } of fixtures) {
    expect(inTypeScriptProject(input, path, { isLibdef }).code).toBe(output);
  }
});
