// The summary's lines on the project's tools and packages.
import { counted } from '../report';
import type { SetupSummary, ToolChange } from '../workflows/setup';

const MAX_LISTED = 12;

export function setupDetailsOf(
  { changes, added, removed, installLine }: SetupSummary,
  dryRun: boolean,
): string[] {
  const listed = (verb: string, past: string, wanted: readonly ToolChange[]): string[] => {
    const names = wanted.slice(0, MAX_LISTED).map(({ path }) => path);
    const more = wanted.length > MAX_LISTED ? ` and ${counted(wanted.length - MAX_LISTED, 'more file')}` : '';
    return wanted.length > 0 ? [`${dryRun ? `Would ${verb}` : past} ${names.join(', ')}${more}.`] : [];
  };
  const isSource = ({ path }: ToolChange): number =>
    Number(/\.tsx?$/.test(path) || path.includes('flow-typed/'));
  const sorted = changes.toSorted((a, b) => isSource(a) - isSource(b));
  return [
    ...listed(
      'write',
      'Wrote',
      sorted.filter(({ before }) => before === undefined),
    ),
    ...listed(
      'edit',
      'Edited',
      sorted.filter(({ before, after }) => before !== undefined && after !== undefined),
    ),
    ...listed(
      'remove',
      'Removed',
      sorted.filter(({ after }) => after === undefined),
    ),
    ...(added.length > 0 && !installLine?.includes('"') ? [`Packages added: ${added.join(', ')}.`] : []),
    ...(removed.length > 0 ? [`Packages removed: ${removed.join(', ')}.`] : []),
    ...(installLine ? [`Install: ${installLine}`] : []),
  ];
}
