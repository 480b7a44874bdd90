import { UTF8 } from '../disk/encoding';
import { applyChanges, exists } from '../disk/write';
import { findRoot } from '../project/root';
import { toolAdvice, type Advice } from './advice/tools';
import { packageAdvice } from './advice/packages';
import { requirementsOf } from './plan';
import { tsconfigPathIn } from './tsconfig/existing';
import { Survey } from './tsconfig/survey';
import { printTsconfig } from './tsconfig/print';
import { tsconfigOf } from './tsconfig/tsconfig';

export type { Advice };

export interface InitPlan {
  /** Of the tsconfig.json. */
  path: string;
  /** What to write there. Undefined if there is one already. */
  text: string | undefined;
  advice: Advice[];
}

/** Works out the tsconfig.json of a folder, given by its real path, and what else must change. Writes nothing. */
export function planInit(directory: string): InitPlan {
  const survey = new Survey(directory);
  const tsconfig = tsconfigOf(survey);
  const tools = toolAdvice(survey);
  const { ranges, upgrades } = requirementsOf(survey);
  const first = { topic: 'Upgrade first', steps: upgrades.map(({ message, hint }) => `${message} ${hint}`) };
  const packages = packageAdvice(
    survey,
    tsconfig,
    tools.flatMap((advice) => advice.packages ?? []),
    ranges,
  );
  const path = tsconfigPathIn(directory, findRoot(directory, directory));
  return {
    path,
    text: exists(path) ? undefined : printTsconfig(tsconfig),
    advice: [first, packages, ...tools].filter(({ steps }) => steps.length > 0),
  };
}

/** Never overwrites. Throws a FileError. */
export async function writeTsconfig({ path, text }: InitPlan): Promise<void> {
  if (text !== undefined) await applyChanges([{ kind: 'create', file: { path, text, encoding: UTF8 } }]);
}
