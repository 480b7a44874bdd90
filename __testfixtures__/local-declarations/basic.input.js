// @flow
export function release(): string {
  declare var RELEASE: {name: string};
  return RELEASE.name;
}
