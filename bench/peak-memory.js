// Preloaded into a measured command. Each process adds a line with its peak resident size, threads included.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    require('node:fs').appendFileSync(process.env.PEAK_MEMORY_FILE, `${process.resourceUsage().maxRSS}\n`);
  });
}
