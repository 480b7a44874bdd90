type Options = {strict: boolean};
declare const moduleExports: (options: Options) => string;
declare namespace moduleExports {
  export type {Options};
}
export = moduleExports;
