// `node watch.js RESULT ARGS...` runs `node ARGS...`, and writes its time and its peak memory to RESULT.
// A process of its own, since the benchmark waits for each command and so cannot look on.
const { spawn } = require('node:child_process');
const fs = require('node:fs');

const INTERVAL_MILLISECONDS = 100;

/** A process may end at any moment, and only Linux has /proc. */
function orElse(fallback, read) {
  try {
    return read();
  } catch {
    return fallback;
  }
}

const read = (path) => orElse('', () => fs.readFileSync(path, 'latin1'));

function withDescendants(pid) {
  const threads = orElse([], () => fs.readdirSync(`/proc/${pid}/task`));
  const children = threads.flatMap(
    (thread) => read(`/proc/${pid}/task/${thread}/children`).match(/\d+/g) ?? [],
  );
  return [pid, ...children.flatMap(withDescendants)];
}

/** What all hold now, or the most that one has ever held: that may fall between two looks. */
function kibibytesOf(root) {
  const statuses = withDescendants(root).map((pid) => read(`/proc/${pid}/status`));
  const sizes = (field) =>
    statuses.map((status) => Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0));
  return Math.max(
    sizes('VmRSS').reduce((sum, size) => sum + size),
    ...sizes('VmHWM'),
  );
}

const [resultFile, ...args] = process.argv.slice(2);
const start = performance.now();
const child = spawn(process.execPath, args, { stdio: 'inherit' });
let peak = 0;
const timer = setInterval(() => (peak = Math.max(peak, kibibytesOf(child.pid))), INTERVAL_MILLISECONDS);
child.on('exit', (status) => {
  const seconds = (performance.now() - start) / 1000;
  clearInterval(timer);
  fs.writeFileSync(resultFile, JSON.stringify({ seconds, megabytes: (peak * 1024) / 1e6 }));
  process.exitCode = status ?? 1;
});
