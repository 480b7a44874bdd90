export declare var version: string;
export declare function parse(text: string): number;
export declare class Parser {}
declare const defaultExport: (text: string) => Parser;
export default defaultExport;
