// Takes the place of npm where an install must stop at an exact point. INSTALL_FAULT says which one stops, and how.
const fs = require('node:fs');

if (process.argv[2] !== 'install') {
  console.error('npm error code E404');
  process.exit(1);
}

const { devDependencies = {} } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const names = Object.keys(devDependencies);
const { having, lacking, signal } = JSON.parse(process.env.INSTALL_FAULT ?? '{}');

fs.mkdirSync('node_modules', { recursive: true });
if (names.includes(having) && !names.includes(lacking)) {
  fs.writeFileSync('package-lock.json', '{"packages":');
  const journal = fs.readdirSync('.git').find((name) => /^flowshift-(migrate|setup)-/.test(name));
  if (signal) process.kill(JSON.parse(fs.readFileSync(`.git/${journal}/lock`, 'utf8')).pid, signal);
  console.error('the registry cannot be reached');
  process.exit(1);
}
if (!process.argv.includes('--ignore-scripts')) fs.writeFileSync('node_modules/built', '');
fs.writeFileSync('package-lock.json', JSON.stringify({ packages: {}, devDependencies }));
