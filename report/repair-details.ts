// The summary's lines on the repairs.
import { posix } from 'node:path';
import type { RepairSummary } from '../core/outcome';
import { counted } from './wording';

const SHOWN_CLUSTERS = 5;

/** Such as `a 5, b 2`, the largest first. */
function ranking(names: readonly string[], limit = Infinity): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const ranked = [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  return ranked
    .slice(0, limit)
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');
}

/** Repairs by kind, and the suppressions left and where they cluster. */
export function repairDetailsOf(summary: RepairSummary): string[] {
  const { errorsBefore, errorsLeft, repairs, suppressions: suppressed, projectErrors } = summary;
  const lines = [
    `Compiler errors: ${errorsBefore} before, ${errorsLeft + projectErrors.length} now.`,
    `Repairs: ${repairs.length > 0 ? `${repairs.length} (${ranking(repairs)})` : 'none'}.`,
    `Suppressions left: ${suppressed.length > 0 ? `${suppressed.length}, in ${counted(new Set(suppressed).size, 'file')}` : 'none'}.`,
  ];
  if (suppressed.length > 0) {
    lines.push(`  By folder: ${ranking(suppressed.map(posix.dirname), SHOWN_CLUSTERS)}`);
    lines.push(`  By file: ${ranking(suppressed, SHOWN_CLUSTERS)}`);
  }
  return [
    ...lines,
    ...projectErrors.map((message) => `No change to a TypeScript file can remove this error: ${message}`),
  ];
}
