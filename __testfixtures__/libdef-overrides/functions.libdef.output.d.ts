declare namespace requestIdleCallback {
  let drain: () => void;
  function pending(): number;
}
