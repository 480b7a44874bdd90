declare var requestIdleCallback: {(callback: () => void): number, drain: () => void, pending(): number};
