declare class Headers {
  get(name: string): ?string;
}
declare var navigator: {product: string};

declare function reportMetric(name: string): void;
