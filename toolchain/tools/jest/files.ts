// What Jest means for the names of files.
import { basename, dirname, join } from 'node:path';
import { familyOf } from '../../../disk/paths';
import type { Tool } from '../../tool';

const MOCKS = '__mocks__';

export const files: Pick<Tool, 'keeps' | 'siblingsOf'> = {
  // Jest looks for the mock of `a.ts` at `__mocks__/a.ts`, and under no other extension.
  siblingsOf(path, { tree }) {
    const directory = dirname(path);
    const isMock = basename(directory) === MOCKS;
    if (!isMock && !tree.project.has(join(directory, MOCKS))) return [];
    const { javaScript, typeScript } = familyOf(join(directory, isMock ? '..' : MOCKS, basename(path)));
    return [...javaScript, ...typeScript].filter((each) => tree.isFile(each));
  },
};
