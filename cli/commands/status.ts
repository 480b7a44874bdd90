import { statusOf } from '../../workflows/status';
import { formatStatus } from '../../report/status';
import { defineCommand, type ExitCode } from '../command';
import { usesColor, withProgress } from '../terminal';

export default defineCommand({
  flags: { json: { type: 'boolean', default: false, describe: 'Print everything as JSON' } },
  examples: [
    ['status', 'See how far the project is, and what to convert next'],
    ['status src --json', 'The same for one folder, for a script'],
  ],
  async run([directory = '.'], { json }): Promise<ExitCode> {
    const status = await withProgress((onProgress) => statusOf(directory, { onProgress }));
    process.stdout.write(
      json ? `${JSON.stringify(status, null, 2)}\n` : formatStatus(status, { color: usesColor() }),
    );
    return 0;
  },
});
