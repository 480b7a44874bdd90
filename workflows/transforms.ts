import { transforms } from '../transforms';

/** The names that `only` and `skip` take, each with what it does. */
export const listTransforms = (): { name: string; summary: string }[] =>
  transforms.map(({ definition }) => definition);
