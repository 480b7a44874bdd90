// Put on the page by the shop's analytics script.
declare type AnalyticsDetails = { readonly [name: string]: string | number };

declare function track(event: string, details?: AnalyticsDetails): void;
