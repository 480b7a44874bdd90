export interface Tsconfig {
  compilerOptions: Record<string, unknown> & { types: string[]; paths?: Record<string, string[]> };
  include: string[];
  exclude: string[];
}

/** As JSON, with each list on one line. */
export function printTsconfig(tsconfig: Tsconfig): string {
  const json = JSON.stringify(tsconfig, undefined, 2);
  return `${json.replace(/\[\n([^]*?)\n *\]/g, (_, items: string) => `[${items.trim().replace(/\n */g, ' ')}]`)}\n`;
}
