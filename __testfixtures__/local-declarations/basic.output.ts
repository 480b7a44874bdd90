export function release(): string {
  return RELEASE.name;
}
declare var RELEASE: {name: string};
