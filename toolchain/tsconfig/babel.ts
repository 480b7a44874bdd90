import type { Value } from '../config/value';
import { Toolchain } from '../toolchain';
import { configsIn, itemsOf, type Item } from '../tools/babel/options';
import type { Survey } from './survey';

/** The Babel configs of the surveyed folder's package. */
export const babelConfigsOf = ({ project, directory }: Survey): Value[] =>
  configsIn(Toolchain.of(project).packageIn(directory));

export const babelItemsOf = (survey: Survey): Item[] =>
  babelConfigsOf(survey).flatMap((config) => itemsOf(config));
