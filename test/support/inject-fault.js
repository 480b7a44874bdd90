// Preloaded into the command under test. FAULT says which calls go wrong, and how.
const childProcess = require('node:child_process');
const fs = require('node:fs');
const { isMainThread } = require('node:worker_threads');

const {
  calls,
  matching = '',
  containing = '',
  from = 1,
  times = 1,
  action,
  inWorker = false,
} = JSON.parse(process.env.FAULT);
const { appendFileSync, writeSync } = fs;

const ACTIONS = {
  signal: () => process.kill(process.pid, action.signal),
  exit: () => process.exit(action.exit),
  append: () => appendFileSync(action.append, '// edited\n'),
  error(target) {
    // A full disk takes a part of the text first.
    if (typeof target === 'number') writeSync(target, 'partial');
    throw Object.assign(new Error(action.error), { code: action.error });
  },
};

let count = 0;
for (const name of inWorker === isMainThread ? [] : calls) {
  const owner = name in fs ? fs : childProcess;
  const original = owner[name];
  owner[name] = (...args) => {
    const isMeant =
      String(args[0]).includes(matching) && (!containing || String(args[1]).includes(containing));
    if (isMeant && ++count >= from && count < from + times) {
      ACTIONS[Object.keys(action)[0]](args[0]);
    }
    return original(...args);
  };
}
