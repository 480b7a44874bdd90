class Oak {}
const forest = {north: {Oak, height: 30}};
export type Height = typeof forest.north.height;
export function plant(tree: InstanceType<typeof forest.north.Oak>): void {}
