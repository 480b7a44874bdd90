import type { Transform } from '../core/transform';
import { transforms } from '../transforms';
import { Refusal } from '../core/errors';
import { suggestionFor } from '../core/suggest';

export interface Selection {
  /** Run only the transforms of these names. */
  only?: readonly string[];
  /** Run all but these. */
  skip?: readonly string[];
}

/** Throws a Refusal for a name that no transform has. */
export function selectTransforms({ only = [], skip = [] }: Selection): {
  transforms: Transform[];
  isPartial: boolean;
} {
  const names = transforms.map(({ definition }) => definition.name);
  const unknown = [...only, ...skip].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const advice = suggestionFor(unknown, names) ?? '`flowshift transforms` lists them.';
    throw new Refusal(`There is no transform called "${unknown}". ${advice}`);
  }
  const selected = transforms.filter(
    ({ definition: { name } }) => (only.length === 0 || only.includes(name)) && !skip.includes(name),
  );
  return { transforms: selected, isPartial: selected.length < transforms.length };
}
