export declare const RETRIES = 3;

export declare function load(url: string, retries?: number): Promise<string | null | undefined>;
