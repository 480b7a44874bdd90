export declare function width(): number;
