declare namespace FlowOverrides {
class Headers {
  get(name: string): string | null | undefined;
}
var navigator: {product: string};
}

declare function reportMetric(name: string): void;
