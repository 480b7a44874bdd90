import { listTransforms } from '../../workflows/transforms';
import { defineCommand } from '../command';

export default defineCommand({
  flags: {},
  examples: [['transforms', 'The names that --only and --skip take']],
  run() {
    const definitions = listTransforms();
    const width = Math.max(...definitions.map(({ name }) => name.length));
    const lines = definitions.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}\n`);
    process.stdout.write(lines.sort().join(''));
    return 0;
  },
});
