export declare function saw(): string;
